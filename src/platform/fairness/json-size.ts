/**
 * Whether a value's JSON would be longer than about `max` bytes. Counting stops as soon as the
 * limit is passed.
 */
export function isLongerThan(value: unknown, max: number): boolean {
  let left = max
  const count = (part: unknown): void => {
    if (typeof part === "string") left -= Buffer.byteLength(part) + 3
    else if (part instanceof Date) left -= 27
    else if (typeof part !== "object" || part === null) left -= 5
    else if (Array.isArray(part)) {
      for (let index = 0; index < part.length && left >= 0; index++) count(part[index])
    } else {
      for (const key in part) {
        if (left < 0) return
        left -= key.length + 3
        count(part[key as keyof object])
      }
    }
  }
  count(value)
  return left < 0
}

const [QUOTE, BACKSLASH, BRACE, BRACKET] = [...'"\\{['].map((letter) => letter.charCodeAt(0))

/**
 * Counts the objects and arrays in a JSON text without parsing it. Brackets inside strings do not
 * count.
 */
export function objectsIn(json: string): number {
  let objects = 0
  let isInString = false
  for (let at = 0; at < json.length; at++) {
    const code = json.charCodeAt(at)
    if (code === BACKSLASH) at++
    else if (code === QUOTE) isInString = !isInString
    else if (!isInString && (code === BRACE || code === BRACKET)) objects++
  }
  return objects
}

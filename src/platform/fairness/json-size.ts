/** Whether a value's JSON would be longer than about this. It stops counting as soon as it knows. */
export function isLongerThan(value: unknown, most: number): boolean {
  let left = most
  const count = (part: unknown): void => {
    if (typeof part === "string") left -= part.length + 3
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

/** About what an object or a list takes in memory, however short its JSON is. */
const BYTES_PER_OBJECT = 48
const OPENINGS = [..."{["].map((letter) => letter.charCodeAt(0))

/** The bytes from the database, and more for each object or list that they may be parsed into. */
export function weightOf(chunk: Buffer): number {
  let objects = 0
  for (const opening of OPENINGS) {
    for (let at = chunk.indexOf(opening); at >= 0; at = chunk.indexOf(opening, at + 1)) objects++
  }
  return chunk.length + BYTES_PER_OBJECT * objects
}

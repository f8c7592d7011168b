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

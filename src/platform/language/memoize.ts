/** Caches by the argument, because `Intl` is slow to create a formatter or to look up a name. */
export function memoize<Argument, Result>(
  make: (argument: Argument) => Result,
): (argument: Argument) => Result {
  const cache = new Map<string, Result>()
  return (argument) => {
    const key = typeof argument === "string" ? argument : JSON.stringify(argument)
    if (!cache.has(key)) cache.set(key, make(argument))
    return cache.get(key) as Result
  }
}

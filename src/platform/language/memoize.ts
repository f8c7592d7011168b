/** A request can name any locale, so a cache that is keyed by one needs a bound. */
const MAX_ENTRIES = 500

/** Caches by the argument, because `Intl` is slow to create a formatter or to look up a name. */
export function memoize<Argument, Result>(
  make: (argument: Argument) => Result,
): (argument: Argument) => Result {
  const cache = new Map<string, Result>()
  return (argument) => {
    const key = typeof argument === "string" ? argument : JSON.stringify(argument)
    if (!cache.has(key)) {
      if (cache.size === MAX_ENTRIES) cache.clear()
      cache.set(key, make(argument))
    }
    return cache.get(key) as Result
  }
}

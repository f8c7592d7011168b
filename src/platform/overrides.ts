type Matcher = (path: string, method: string) => boolean

/**
 * Records which of Medusa's and Markethall's parts a plugin or the project has overridden, by
 * registered name. A fast path turns itself off when it would bypass an override.
 */
export class Overrides {
  private readonly authors = new Map<string, string>()
  private readonly methods = new Map<string, string[]>()
  private readonly interceptors: { author: string; matches: Matcher }[] = []

  record(name: string, author: string): void {
    this.authors.set(name, author)
  }

  /**
   * Records which methods an override defines. If no methods are recorded, every method counts as
   * overridden.
   */
  recordMethods(name: string, methods: string[]): void {
    if (methods.length) this.methods.set(name, [...(this.methods.get(name) ?? []), ...methods])
  }

  /**
   * Describes the first entry of `wanted` that has been overridden, if any. Each entry is a name or
   * `name.method`.
   */
  among(...wanted: string[]): string | undefined {
    const found = wanted.find((each) => {
      const [name, method] = each.split(".")
      return (
        this.authors.has(name) && (!method || (this.methods.get(name)?.includes(method) ?? true))
      )
    })
    return found && `${found} of ${this.authors.get(found.split(".")[0])}`
  }

  /** Records for which requests an extension's middlewares or routes run. */
  recordInterceptor(author: string, matches: Matcher): void {
    this.interceptors.push({ author, matches })
  }

  /** Names the first extension whose middleware or route would run for this request, if any. */
  interceptorOf(path: string, method = "GET"): string | undefined {
    return this.interceptors.find(({ matches }) => matches(path, method))?.author
  }
}

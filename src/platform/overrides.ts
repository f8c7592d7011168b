/** What plugins and the project have put in place of Medusa's and Markethall's own, by registered name. */
export class Overrides {
  private readonly authors = new Map<string, string>()
  private readonly methods = new Map<string, string>()

  note(name: string, author: string): void {
    this.authors.set(name, author)
  }

  noteMethod(name: string, method: string, author: string): void {
    this.methods.set(`${name}.${method}`, author)
  }

  /** Describes the first of these that has been overridden: a name, or `name.method`. */
  among(...names: string[]): string | undefined {
    for (const name of names) {
      const author = this.authors.get(name) ?? this.methods.get(name)
      if (author) return `${name} of ${author}`
    }
    return undefined
  }
}

/** What plugins and the project have put in place of Medusa's and Markethall's own, by registered name. */
export class Overrides {
  private readonly authors = new Map<string, string>()
  private readonly methods = new Map<string, string[]>()

  note(name: string, author: string): void {
    this.authors.set(name, author)
  }

  /** Says which methods an override has. Of one that names none, any may have changed. */
  narrow(name: string, methods: string[]): void {
    if (methods.length) this.methods.set(name, [...(this.methods.get(name) ?? []), ...methods])
  }

  /** Describes the first of these that has been overridden: a name, or `name.method`. */
  among(...wanted: string[]): string | undefined {
    const found = wanted.find((each) => {
      const [name, method] = each.split(".")
      return (
        this.authors.has(name) && (!method || (this.methods.get(name)?.includes(method) ?? true))
      )
    })
    return found && `${found} of ${this.authors.get(found.split(".")[0])}`
  }
}

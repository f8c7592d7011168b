import { createRequire } from "node:module"
import { Client, type Connection, type FieldDef, type Submittable, types } from "pg"

const { prepareValue } = createRequire(__filename)("pg/lib/utils")

/** A client emits this with each JSON value before it is parsed. A listener that throws fails the statement. */
export const JSON_RECEIVED = "json"

const JSON_TYPES: number[] = [types.builtins.JSON, types.builtins.JSONB]

function parserOf(client: Client, type: number): Column[1] {
  const parse = client.getTypeParser(type)
  if (!JSON_TYPES.includes(type)) return parse
  return (text) => {
    client.emit(JSON_RECEIVED, text)
    return parse(text)
  }
}

type Column = [name: string, parse: (text: string) => unknown]

/** A statement's name on one connection. It has `columns` once it has run there. */
export interface Kept {
  name: string
  columns?: Column[]
}

export interface Statement {
  text: string
  values: (string | Buffer | null)[]
  kept?: Kept
}

export interface Result {
  command: string
  rowCount: number | null
  rows: Record<string, unknown>[]
}

/** Takes the values as they are now, since the caller may go on to change them. */
export const statementOf = (text: string, values: unknown[] = [], kept?: Kept): Statement => ({
  text,
  values: values.map((value) => prepareValue(value)),
  kept,
})

/** The driver calls the `handle` methods with the database's messages. */
class Batch implements Submittable {
  private done = 0
  private described?: Column[]
  private result: Result = { command: "", rowCount: null, rows: [] }
  private unreadable?: unknown

  constructor(
    private readonly client: Client,
    private readonly statements: Statement[],
    private readonly resolve: (last: Result) => void,
    readonly handleError: (error: unknown) => void,
  ) {}

  submit(connection: Connection): void {
    connection.stream.cork()
    for (const { text, values, kept } of this.statements) {
      const [name, isNew] = [kept?.name ?? "", !kept?.columns]
      // An attempt that failed may have got as far as taking the name.
      if (isNew && name) connection.close({ type: "S", name }, true)
      if (isNew) connection.parse({ name, text, types: [] }, true)
      connection.bind({ statement: name, values }, true)
      if (isNew) connection.describe({ type: "P" }, true)
      connection.execute(null, true)
    }
    connection.sync()
    connection.stream.uncork()
  }

  handleRowDescription({ fields }: { fields: FieldDef[] }): void {
    this.described = fields.map(({ name, dataTypeID }) => [name, parserOf(this.client, dataTypeID)])
  }

  handleDataRow({ fields }: { fields: (string | null)[] }): void {
    if (this.done < this.statements.length - 1 || this.unreadable) return
    const row: Record<string, unknown> = {}
    try {
      this.columns().forEach(([name, parse], index) => {
        const text = fields[index]
        row[name] = text === null ? null : parse(text)
      })
    } catch (error) {
      this.unreadable ??= error
    }
    this.result.rows.push(row)
  }

  handleCommandComplete({ text }: { text: string }): void {
    const { kept } = this.statements[this.done]
    if (kept) kept.columns = this.columns()
    const words = text.split(" ")
    this.result.command = words[0]
    this.result.rowCount = words.length > 1 ? Number(words.at(-1)) : null
    this.described = undefined
    this.done++
  }

  handleReadyForQuery(): void {
    if (this.unreadable) this.handleError(this.unreadable)
    else this.resolve(this.result)
  }

  private columns(): Column[] {
    return this.described ?? this.statements[this.done].kept?.columns ?? []
  }
}

/**
 * Sends statements in one round trip, which costs more than a short statement does, and gives the last one's
 * result. After one that fails, none runs. The driver's own pipelining would run the rest all the same.
 */
export const sendBatch = (client: Client, statements: Statement[]): Promise<Result> =>
  new Promise((resolve, reject) => {
    Reflect.apply(Client.prototype.query, client, [new Batch(client, statements, resolve, reject)])
  })

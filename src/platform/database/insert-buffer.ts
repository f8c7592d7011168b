import type { EntityManager } from "typeorm"
import { type Open, openTransaction } from "./transactions"

type Write = () => Promise<unknown>

const isInSavepoint = ({ queryRunner }: EntityManager): boolean =>
  Reflect.get(Object(queryRunner), "transactionDepth") > 1

/** Rows that their transaction never reads again. They are inserted together, just before it commits. */
export class InsertBuffer {
  private readonly waiting = new WeakMap<Open, string[]>()
  private readonly statement: string

  /** `around` is for a table that the transaction's actor may not write to. */
  constructor(
    table: string,
    columns: string[],
    private readonly around = (write: Write): Promise<unknown> => write(),
  ) {
    this.statement = `INSERT INTO "${table}" (${columns}) SELECT ${columns} FROM jsonb_populate_recordset(NULL::"${table}", $1)`
  }

  async add(manager: EntityManager, rows: object[]): Promise<void> {
    if (!rows.length) return
    // As text, since the caller may go on to change them.
    const texts = rows.map((row) => JSON.stringify(row))
    const write: Write = () => this.around(() => manager.query(this.statement, [`[${texts}]`]))

    const open = openTransaction()
    if (open?.manager !== manager || !open.beforeCommit || isInSavepoint(manager)) {
      await write()
    } else if (this.waiting.has(open)) {
      this.waiting.get(open)?.push(...texts)
    } else {
      this.waiting.set(open, texts)
      open.beforeCommit.push(write)
    }
  }
}

import type { EntityManager } from "typeorm"
import { type OpenTransaction, openTransaction } from "./transactions"

type Write = () => Promise<unknown>

const isInSavepoint = ({ queryRunner }: EntityManager): boolean =>
  Reflect.get(Object(queryRunner), "transactionDepth") > 1

/**
 * Buffers rows that their transaction never reads again, and inserts them with one statement just
 * before the commit. Outside a transaction, and inside a savepoint, rows are inserted at once.
 */
export class InsertBuffer {
  private readonly buffers = new WeakMap<OpenTransaction, string[]>()
  private readonly statement: string

  /**
   * `wrapWrite` runs around the insert, for a table that the transaction's actor may not write to.
   */
  constructor(
    table: string,
    columns: string[],
    private readonly wrapWrite = (write: Write): Promise<unknown> => write(),
  ) {
    this.statement = `INSERT INTO "${table}" (${columns}) SELECT ${columns} FROM jsonb_populate_recordset(NULL::"${table}", $1)`
  }

  async add(manager: EntityManager, rows: object[]): Promise<void> {
    if (!rows.length) return
    // The rows are serialized now, because the caller may change the objects before the commit.
    const texts = rows.map((row) => JSON.stringify(row))
    const write: Write = () => this.wrapWrite(() => manager.query(this.statement, [`[${texts}]`]))

    const open = openTransaction()
    if (open?.manager !== manager || !open.beforeCommit || isInSavepoint(manager)) {
      await write()
    } else if (this.buffers.has(open)) {
      this.buffers.get(open)?.push(...texts)
    } else {
      this.buffers.set(open, texts)
      open.beforeCommit.push(write)
    }
  }
}

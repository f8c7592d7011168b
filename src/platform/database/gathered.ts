import type { EntityManager } from "typeorm"
import { type Open, openTransaction } from "./transactions"

const isInSavepoint = ({ queryRunner }: EntityManager): boolean =>
  Reflect.get(Object(queryRunner), "transactionDepth") > 1

/** Rows that their transaction never reads again. They are written together, just before it commits. */
export class Gathered<Row> {
  private readonly waiting = new WeakMap<Open, Row[]>()

  constructor(private readonly write: (manager: EntityManager, rows: Row[]) => Promise<unknown>) {}

  async add(manager: EntityManager, rows: Row[]): Promise<void> {
    const open = openTransaction()
    if (!rows.length) return
    if (open?.manager !== manager || !open.beforeCommit || isInSavepoint(manager)) {
      await this.write(manager, rows)
    } else if (!this.waiting.get(open)?.push(...rows)) {
      const all = [...rows]
      this.waiting.set(open, all)
      open.beforeCommit.push(() => this.write(manager, all))
    }
  }
}

import { Mutex } from "async-mutex"
import { Client, escapeIdentifier, escapeLiteral, type QueryConfig, type QueryResult } from "pg"
import { LIMITS } from "../config/limits"
import { PreparedStatements } from "../database/prepared-statements"
import { actingStoreId } from "./actor"
import { findStaffRole } from "./staff-role"
import { STORE_SETTING } from "./table-policies"

const UNCONFINED = `RESET ROLE; RESET ${STORE_SETTING}; RESET jit; RESET statement_timeout`
const ENDS_TRANSACTION = /^(COMMIT|ROLLBACK)\b/

type Query = (statement: string | QueryConfig, values?: unknown[]) => Promise<QueryResult>

/**
 * The connection behind Medusa's pool. Before each statement it takes on the store of whoever is
 * acting, which is what the row-level policies read. Doing so per statement, and not when the
 * connection is handed out, lets `asSystem` work inside a staff transaction.
 */
export class ActorAwareClient extends Client {
  /** A change of store and the statement that needs it must not be parted. */
  private readonly turn = new Mutex()
  /** The store that the session is confined to: null for none, undefined when not known. */
  private storeId: string | null | undefined = null
  private staffRole?: Promise<string | null>
  private readonly prepared = new PreparedStatements()

  constructor(...args: ConstructorParameters<typeof Client>) {
    super(...args)
    // A connection that breaks fails its statement; it must not end the process.
    this.on("error", () => undefined)
    const send: Query = this.query.bind(this)
    const query = async (statement: string, values?: unknown[]): Promise<QueryResult> => {
      if (ENDS_TRANSACTION.test(statement)) {
        return this.turn.runExclusive(() => this.endTransaction(send, statement))
      }
      const storeId = actingStoreId() ?? null
      return this.turn.runExclusive(async () => {
        if (storeId !== this.storeId) await this.confineTo(send, storeId)
        return send(
          { text: statement, name: this.prepared.nameFor(statement, storeId !== null) },
          values,
        )
      })
    }
    Object.assign(this, { query })
  }

  private async endTransaction(send: Query, statement: string): Promise<QueryResult> {
    const storeId = this.storeId
    // A rollback undoes settings too, and a COMMIT that fails is a rollback.
    this.storeId = undefined
    const result = await send(statement)
    if (result.command === "COMMIT") this.storeId = storeId
    return result
  }

  private async confineTo(send: Query, storeId: string | null): Promise<void> {
    this.storeId = undefined
    await send(storeId === null ? UNCONFINED : await this.confinement(send, storeId))
    this.storeId = storeId
  }

  private async confinement(send: Query, storeId: string): Promise<string> {
    this.staffRole ??= findStaffRole(async (sql) => (await send(sql)).rows).catch((error) => {
      this.staffRole = undefined
      throw error
    })
    const role = await this.staffRole
    return `
      ${role ? `SET ROLE ${escapeIdentifier(role)};` : ""}
      SET ${STORE_SETTING} = ${escapeLiteral(storeId)};
      SET jit = off; -- The policies' subqueries look dear enough to compile, which takes seconds.
      SET statement_timeout = '${LIMITS.staffStatementSeconds}s'`
  }
}

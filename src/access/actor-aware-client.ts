import { Mutex } from "async-mutex"
import { Client, escapeIdentifier, escapeLiteral, type QueryConfig, type QueryResult } from "pg"
import { PreparedStatements } from "../platform/database/prepared-statements"
import { currentVisit, type Visit } from "../platform/fairness/visit"
import { LIMITS } from "../platform/settings/limits"
import { actingStoreId, isVisitor } from "./actor"
import { findStaffRole } from "./staff-role"
import { STORE_SETTING } from "./table-rules"

const UNCONFINED = `RESET ROLE; RESET ${STORE_SETTING}; RESET jit`
/** Whatever is stuck behind a lock gives its connection back in the end. Poolers refuse this at start-up. */
const UNTIMED = "RESET statement_timeout; SET lock_timeout = '120s'"
const TIMED = `SET statement_timeout = '${LIMITS.statementSeconds}s'; SET lock_timeout = '${LIMITS.lockSeconds}s'`
/** Shoppers' writes find their rows by id, for which one plan does as well as another. */
const SAME_PLANS = "SET plan_cache_mode = force_generic_plan"
const ENDS_TRANSACTION = /^(COMMIT|ROLLBACK)\b/

interface Terms {
  /** The store that the session is confined to. */
  storeId: string | null
  isTimed: boolean
  keepsPlans: boolean
}

function termsFor(visit?: Visit): Terms {
  const storeId = actingStoreId() ?? null
  const isTimed = storeId !== null || (visit ? visit.does !== "job" : isVisitor())
  return { storeId, isTimed, keepsPlans: visit?.lane.kind === "shoppers' writes" }
}

const areSame = (a: Terms, b?: Terms): boolean =>
  a.storeId === b?.storeId && a.isTimed === b.isTimed && a.keepsPlans === b.keepsPlans

type Query = (statement: string | QueryConfig, values?: unknown[]) => Promise<QueryResult>

/**
 * The connection behind Medusa's pool. Before each statement it takes on the store of whoever is
 * acting, which is what the row-level policies read. Doing so per statement, and not when the
 * connection is handed out, lets `asSystem` work inside a staff transaction.
 */
export class ActorAwareClient extends Client {
  /** A change of store and the statement that needs it must not be parted. */
  private readonly turn = new Mutex()
  /** Undefined when not known. */
  private terms?: Terms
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
      const visit = currentVisit()
      const terms = termsFor(visit)
      const sender = { isStaff: terms.storeId !== null, isJob: visit?.does === "job" }
      const name = this.prepared.nameFor(statement, sender)
      const run = (): Promise<QueryResult> => send({ text: statement, name }, values)
      return this.turn.runExclusive(async () => {
        if (!areSame(terms, this.terms)) await this.takeOn(send, terms)
        return visit ? visit.meter(this, run) : run()
      })
    }
    Object.assign(this, { query })
  }

  private async endTransaction(send: Query, statement: string): Promise<QueryResult> {
    const { terms } = this
    // A rollback undoes settings too, and a COMMIT that fails is a rollback.
    this.terms = undefined
    const result = await send(statement)
    if (result.command === "COMMIT") this.terms = terms
    return result
  }

  private async takeOn(send: Query, terms: Terms): Promise<void> {
    this.terms = undefined
    const role = terms.storeId === null ? UNCONFINED : await this.confinement(send, terms.storeId)
    const plans = terms.keepsPlans ? SAME_PLANS : "RESET plan_cache_mode"
    await send(`${terms.isTimed ? TIMED : UNTIMED}; ${plans}; ${role}`)
    this.terms = terms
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
      SET jit = off -- The policies' subqueries look dear enough to compile, which takes seconds.`
  }
}

import { Client, type QueryResult } from "pg"
import { meteredQuery } from "../platform/database/metered-query"
import { isByIndex, PreparedStatements } from "../platform/database/prepared-statements"
import { currentBudget, type RequestBudget } from "../platform/fairness/request-budget"
import { LIMITS } from "../platform/settings/limits"
import { actingStoreId, isVisitor } from "./actor"
import { findStaffRole } from "./staff-role"
import { STORE_SETTING } from "./table-rules"

const SETTINGS = [
  "role",
  STORE_SETTING,
  "jit",
  "statement_timeout",
  "lock_timeout",
  "plan_cache_mode",
  "enable_seqscan",
]
/**
 * Sets all of the session settings above, where null resets a setting. They cannot be sent as
 * start-up parameters, because connection poolers refuse them.
 */
const SET_CONFIG = `SELECT ${SETTINGS.map((name, index) => `set_config('${name}', $${index + 1}, false)`)}`
const ENDS_TRANSACTION = /^(COMMIT|ROLLBACK)\b/
/** No other statement may come between the start of a transaction and the choice of its isolation level. */
const STARTS_TRANSACTION = /^(START TRANSACTION|SET TRANSACTION [^;]*)$/

interface SessionState {
  /** The store that the session is confined to, or null for no confinement. */
  storeId: string | null
  hasTimeout: boolean
  /**
   * Whether to force generic plans. They suit statements that find rows by id, as writes do.
   */
  usesGenericPlans: boolean
}

function stateFor(budget?: RequestBudget): SessionState {
  const storeId = actingStoreId() ?? null
  const hasTimeout = storeId !== null || (budget ? budget.operation !== "job" : isVisitor())
  const usesGenericPlans = budget?.operation === "write" || isByIndex()
  return { storeId, hasTimeout, usesGenericPlans }
}

const areSame = (a: SessionState, b?: SessionState): boolean =>
  a.storeId === b?.storeId &&
  a.hasTimeout === b.hasTimeout &&
  a.usesGenericPlans === b.usesGenericPlans

const settingsOf = (
  { storeId, hasTimeout, usesGenericPlans }: SessionState,
  role: string | null,
): unknown[] => [
  ...(storeId === null ? [null, null] : [role, storeId]),
  // The policies' subqueries and `enable_seqscan = off` raise a plan's cost past the threshold for JIT
  // compilation, which takes seconds.
  storeId === null && !usesGenericPlans ? null : "off",
  // The lock timeout ensures that a statement which waits for a lock eventually frees its
  // connection.
  ...(hasTimeout ? [`${LIMITS.statementSeconds}s`, `${LIMITS.lockSeconds}s`] : [null, "120s"]),
  // A generic plan that was made for a small table must still use an index once the table has grown.
  ...(usesGenericPlans ? ["force_generic_plan", "off"] : [null, null]),
]

const ignore = (): void => undefined

/**
 * The `pg` client in Medusa's pool. Before each statement, the client sets the session's role and
 * store to those of the current actor, and the row-level security policies read that store.
 * Checking before each statement, instead of when the connection leaves the pool, lets `asSystem`
 * work inside a staff transaction.
 */
export class ActorAwareClient extends Client {
  /**
   * Statements are queued one behind another, so that none runs between a change of settings and
   * the statement that needs the change.
   */
  private previous: Promise<unknown> = Promise.resolve()
  /** The session's current settings, or undefined if they are not known. */
  private state?: SessionState
  private staffRole?: string | null
  private readonly prepared = new PreparedStatements()

  constructor(...args: ConstructorParameters<typeof Client>) {
    super(...args)
    // Without a listener, a broken connection would crash the process. The statement fails instead.
    this.on("error", ignore)
    const query = (
      text: string,
      values?: unknown[] | (() => void),
    ): Promise<QueryResult> | void => {
      // While connecting, TypeORM uses the callback form to ask for the database's version and
      // extensions.
      if (typeof values === "function") return super.query(text, values)
      const result = this.previous.then(() => this.run(text, values))
      this.previous = result.then(ignore, () => (this.state = undefined))
      return result
    }
    Object.assign(this, { query })
  }

  /** Whether the current actor can use this connection without a change of its settings. */
  suitsActor(): boolean {
    return areSame(stateFor(currentBudget()), this.state)
  }

  private async run(text: string, values?: unknown[]): Promise<QueryResult> {
    // When a request reads too much, its connection is destroyed with a refusal. Later statements
    // rethrow that refusal, so that the caller sees the real cause.
    const { errored } = this.connection.stream
    if (errored) throw errored
    if (ENDS_TRANSACTION.test(text)) {
      const result = await super.query(text)
      // A rollback undoes the settings that were made in the transaction.
      if (result.command !== "COMMIT") this.state = undefined
      return result
    }
    const budget = currentBudget()
    const state = stateFor(budget)
    if (STARTS_TRANSACTION.test(text)) return super.query(text)
    if (!areSame(state, this.state)) await this.changeTo(state)

    const sent = budget?.statementFor(text) ?? text
    const name = this.prepared.nameOf(sent, {
      isStaff: state.storeId !== null,
      isJob: budget?.operation === "job",
    })
    const send = (): Promise<QueryResult> => meteredQuery(this, { name, text: sent, values })
    return budget ? budget.meter(this, send) : send()
  }

  private async changeTo(state: SessionState): Promise<void> {
    if (state.storeId !== null && this.staffRole === undefined)
      this.staffRole = await findStaffRole(async (sql) => (await super.query(sql)).rows)
    const values = settingsOf(state, this.staffRole ?? null)
    await super.query({ name: "set_config", text: SET_CONFIG, values })
    this.state = state
  }
}

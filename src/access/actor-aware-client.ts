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
/** A null resets its setting. Poolers refuse these settings at start-up. */
const SET_CONFIG = `SELECT ${SETTINGS.map((name, index) => `set_config('${name}', $${index + 1}, false)`)}`
const ENDS_TRANSACTION = /^(COMMIT|ROLLBACK)\b/
/** No other statement may come between the start of a transaction and the choice of its isolation level. */
const STARTS_TRANSACTION = /^(START TRANSACTION|SET TRANSACTION [^;]*)$/

interface SessionState {
  /** The store that the session is confined to. */
  storeId: string | null
  hasTimeout: boolean
  /** Where rows are found by id, as in all of shoppers' writes, one plan does as well as another. */
  usesGenericPlans: boolean
}

function stateFor(budget?: RequestBudget): SessionState {
  const storeId = actingStoreId() ?? null
  const hasTimeout = storeId !== null || (budget ? budget.operation !== "job" : isVisitor())
  const usesGenericPlans = budget?.lane.kind === "shoppers' writes" || isByIndex()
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
  // A statement that waits for a lock gives its connection back in the end.
  ...(hasTimeout ? [`${LIMITS.statementSeconds}s`, `${LIMITS.lockSeconds}s`] : [null, "120s"]),
  // A generic plan that was made for a small table must still use an index once the table has grown.
  ...(usesGenericPlans ? ["force_generic_plan", "off"] : [null, null]),
]

const ignore = (): void => undefined

/**
 * The connection behind Medusa's pool. Before each statement it sets the store of whoever is acting,
 * which is what the row-level policies read. Doing so per statement, and not when the connection is
 * handed out, lets `asSystem` work inside a staff transaction.
 */
export class ActorAwareClient extends Client {
  /** Statements run one at a time, so that none comes between a change of store and the statement that needs it. */
  private previous: Promise<unknown> = Promise.resolve()
  /** Undefined when not known. */
  private state?: SessionState
  private staffRole?: string | null
  private readonly prepared = new PreparedStatements()

  constructor(...args: ConstructorParameters<typeof Client>) {
    super(...args)
    // A connection that breaks fails its statement; it must not end the process.
    this.on("error", ignore)
    const query = (
      text: string,
      values?: unknown[] | (() => void),
    ): Promise<QueryResult> | void => {
      // TypeORM asks for the database's version and extensions with a callback, as it connects.
      if (typeof values === "function") return super.query(text, values)
      const result = this.previous.then(() => this.run(text, values))
      this.previous = result.then(ignore, () => (this.state = undefined))
      return result
    }
    Object.assign(this, { query })
  }

  private async run(text: string, values?: unknown[]): Promise<QueryResult> {
    // A request that reads too much has its connection closed, with the refusal that its caller has to get.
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

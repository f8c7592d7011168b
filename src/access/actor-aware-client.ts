import { Client } from "pg"
import { type Kept, type Result, statementOf } from "../platform/database/batch"
import { isByIndex, PreparedStatements } from "../platform/database/prepared-statements"
import { Session } from "../platform/database/session"
import { maySendLater } from "../platform/database/transactions"
import { currentVisit, type Visit } from "../platform/fairness/visit"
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
/** A null resets its setting. Poolers refuse these at start-up. */
const TAKE_ON = `SELECT ${SETTINGS.map((name, index) => `set_config('${name}', $${index + 1}, false)`)}`
const ENDS_TRANSACTION = /^(COMMIT|ROLLBACK)\b/

interface Terms {
  /** The store that the session is confined to. */
  storeId: string | null
  isTimed: boolean
  /** Where rows are found by id, as in all of shoppers' writes, one plan does as well as another. */
  keepsPlans: boolean
}

function termsFor(visit?: Visit): Terms {
  const storeId = actingStoreId() ?? null
  const isTimed = storeId !== null || (visit ? visit.does !== "job" : isVisitor())
  const keepsPlans = visit?.lane.kind === "shoppers' writes" || isByIndex()
  return { storeId, isTimed, keepsPlans }
}

const areSame = (a: Terms, b?: Terms): boolean =>
  a.storeId === b?.storeId && a.isTimed === b.isTimed && a.keepsPlans === b.keepsPlans

const settingsOf = ({ storeId, isTimed, keepsPlans }: Terms, role: string | null): unknown[] => [
  ...(storeId === null ? [null, null] : [role, storeId]),
  // The policies' subqueries, and a scan that is frowned on, look dear enough to compile, which takes seconds.
  storeId === null && !keepsPlans ? null : "off",
  // Whatever is stuck behind a lock gives its connection back in the end.
  ...(isTimed ? [`${LIMITS.statementSeconds}s`, `${LIMITS.lockSeconds}s`] : [null, "120s"]),
  // A plan that was made for a small table must still do once it has grown.
  ...(keepsPlans ? ["force_generic_plan", "off"] : [null, null]),
]

const ignore = (): void => undefined

/**
 * The connection behind Medusa's pool. Before each statement it takes on the store of whoever is
 * acting, which is what the row-level policies read. Doing so per statement, and not when the
 * connection is handed out, lets `asSystem` work inside a staff transaction.
 */
export class ActorAwareClient extends Client {
  /** A change of store and the statement that needs it must not be parted. */
  private turn: Promise<unknown> = Promise.resolve()
  /** Undefined when not known. */
  private terms?: Terms
  private staffRole?: string | null
  private readonly takeOn: Kept = { name: "terms" }
  private readonly prepared = new PreparedStatements()
  private readonly session = new Session(this, this.query.bind(this))

  constructor(...args: ConstructorParameters<typeof Client>) {
    super(...args)
    // A connection that breaks fails its statement; it must not end the process.
    this.on("error", ignore)
    const query = (text: string, values?: unknown[] | (() => void)): Promise<Result> | void => {
      // TypeORM asks for the database's version and extensions so, as it connects.
      if (typeof values === "function") return super.query(text, values)
      const result = this.turn.then(() => this.run(text, values))
      // A statement that fails takes back the settings that went with it.
      this.turn = result.then(ignore, () => (this.terms = undefined))
      return result
    }
    Object.assign(this, { query })
  }

  private async run(text: string, values?: unknown[]): Promise<Result> {
    const { session } = this
    if (ENDS_TRANSACTION.test(text)) {
      const result = await session.end(text)
      if (result.command !== "COMMIT") this.terms = undefined
      return result
    }
    const visit = currentVisit()
    const terms = termsFor(visit)
    if (text === "START TRANSACTION") return session.start()
    // It has to be its transaction's first statement.
    if (text.startsWith("SET TRANSACTION ") && !text.includes(";")) return session.send(text)

    const isStaff = terms.storeId !== null
    if (!areSame(terms, this.terms)) {
      if (isStaff && this.staffRole === undefined)
        this.staffRole = await findStaffRole(async (sql) => (await session.send(sql)).rows)
      session.precede(statementOf(TAKE_ON, settingsOf(terms, this.staffRole ?? null), this.takeOn))
      this.terms = terms
    }
    const sent = visit?.statementFor(text) ?? text
    const kept = this.prepared.find(sent, { isStaff, isJob: visit?.does === "job" })
    if (session.isInTransaction && maySendLater()) return session.sendLater(sent, values, kept)
    const send = (): Promise<Result> => session.send(sent, values, kept)
    return visit ? visit.meter(this, send) : send()
  }
}

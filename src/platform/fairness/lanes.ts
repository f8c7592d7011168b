import { Semaphore } from "async-mutex"
import { LRUCache } from "lru-cache"
import { LIMITS } from "../settings/limits"
import { settings } from "../settings/settings"
import { refusal } from "./refusals"
import { Throttle } from "./throttle"

/**
 * The kinds of lane. `concurrency` is how many requests may run at once. `freeMs` is how long each
 * request runs before it starts to spend the lane's throttle credit.
 */
const KINDS = {
  staff: { concurrency: 6, freeMs: 0 },
  job: { concurrency: 1, freeMs: 0 },
  "shoppers' reads": { concurrency: 16, freeMs: 0 },
  "shoppers' look-ups": { concurrency: 8, freeMs: 50 },
  "shoppers' wide requests": { concurrency: 3, freeMs: 0 },
  "shoppers' writes": { concurrency: 32, freeMs: 2000 },
  "super-admins": { concurrency: 64, freeMs: 120_000 },
}

export type LaneKind = keyof typeof KINDS

/**
 * How many transactions may be open at once: fewer than half of the pool, so that each can get a
 * second connection.
 */
export const transactionSlots = (): number =>
  Math.max(1, Math.floor((settings().databasePoolSize - 1) / 2))

const fractionOf = (whole: number, part: number): number => Math.max(1, Math.floor(whole * part))

/**
 * One of the callers among whom the server is shared: a store, a client address, or all the
 * super-admins together. The semaphores limit the connections and transactions of all of the
 * tenant's lanes.
 */
export class Tenant {
  readonly connections: Semaphore
  readonly transactions: Semaphore
  readonly lanes = new Map<LaneKind, Lane>()
  /** The estimated memory of what the tenant's running requests have read from the database. */
  bytesRead = 0

  constructor(kind: LaneKind) {
    // An address gets a larger share than a store, because a storefront's server may send all of
    // its shoppers from one address.
    const isStore = kind === "staff" || kind === "job"
    this.connections = new Semaphore(
      fractionOf(settings().databasePoolSize, isStore ? 1 / 4 : 2 / 5),
    )
    this.transactions = new Semaphore(fractionOf(transactionSlots(), isStore ? 1 / 4 : 1 / 2))
  }
}

/**
 * A queue with a concurrency limit, also known as a bulkhead, for one tenant's requests of one
 * kind. Requests in a lane wait for each other, and not for the requests of other lanes.
 */
export class Lane {
  readonly throttle = new Throttle()
  private readonly requestSlots: Semaphore
  /**
   * This limit is below a client address's share, so that one lane cannot starve the address's
   * other lanes.
   */
  private readonly connections = new Semaphore(fractionOf(settings().databasePoolSize, 1 / 4))
  private waiting = 0

  constructor(
    readonly tenant: Tenant,
    readonly kind: LaneKind,
  ) {
    this.requestSlots = new Semaphore(KINDS[kind].concurrency)
  }

  /** Waits for a slot in the lane. Returns a function that releases the slot. */
  async enter(): Promise<() => void> {
    if (this.waiting >= LIMITS.waitingRequests) {
      throw refusal("too_many_waiting_requests", { limit: LIMITS.waitingRequests })
    }
    this.waiting++
    const [, release] = await this.requestSlots.acquire()
    this.waiting--

    const { freeMs } = KINDS[this.kind]
    let stopSpending = freeMs ? undefined : this.throttle.startSpending()
    const timer =
      freeMs && setTimeout(() => (stopSpending = this.throttle.startSpending()), freeMs).unref()
    await this.throttle.yieldToOthers()
    return () => {
      clearTimeout(timer)
      stopSpending?.()
      release()
    }
  }

  /**
   * Waits until the lane and its tenant may use one more connection. Returns a function that
   * releases the permit.
   */
  async takeConnection(): Promise<() => void> {
    const [, releaseLane] = await this.connections.acquire()
    const [, releaseTenant] = await this.tenant.connections.acquire()
    return () => {
      releaseTenant()
      releaseLane()
    }
  }
}

const tenants = new LRUCache<string, Tenant>({ max: 10_000 })

export function laneOf(name: string, kind: LaneKind): Lane {
  const tenant = tenants.get(name) ?? new Tenant(kind)
  tenants.set(name, tenant)
  const lane = tenant.lanes.get(kind) ?? new Lane(tenant, kind)
  tenant.lanes.set(kind, lane)
  return lane
}

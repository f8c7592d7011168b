import { Semaphore } from "async-mutex"
import { LRUCache } from "lru-cache"
import { LIMITS } from "../settings/limits"
import { settings } from "../settings/settings"
import { refusal } from "./refusals"
import { Throttle } from "./throttle"

/** How many may run at once, and for how long each runs before it spends its lane's time. */
const KINDS = {
  staff: { atOnce: 6, freeMs: 0 },
  job: { atOnce: 1, freeMs: 0 },
  "shoppers' reads": { atOnce: 16, freeMs: 0 },
  "shoppers' wide requests": { atOnce: 3, freeMs: 0 },
  "shoppers' writes": { atOnce: 32, freeMs: 2000 },
  "super-admins": { atOnce: 64, freeMs: 120_000 },
}

export type LaneKind = keyof typeof KINDS

/** Fewer than half of the pool, so that each open transaction can get a second connection. */
export const transactionSlots = (): number =>
  Math.max(1, Math.floor((settings().databasePoolSize - 1) / 2))

const partOf = (whole: number, part: number): number => Math.max(1, Math.floor(whole * part))

/** A store, a client address or the super-admins: what all of its lanes may hold together. */
export class Party {
  readonly connections: Semaphore
  readonly transactions: Semaphore
  readonly lanes = new Map<LaneKind, Lane>()
  /** What its running requests have read from the database. */
  bytesRead = 0

  constructor(kind: LaneKind) {
    // A storefront's server may send all of its shoppers from one address.
    const isStore = kind === "staff" || kind === "job"
    this.connections = new Semaphore(partOf(settings().databasePoolSize, isStore ? 1 / 4 : 2 / 5))
    this.transactions = new Semaphore(partOf(transactionSlots(), isStore ? 1 / 4 : 1 / 2))
  }
}

/** One party's requests of one kind. They wait for each other, and not for anybody else's. */
export class Lane {
  readonly throttle = new Throttle()
  private readonly places: Semaphore
  /** Half of a shopper's share, so that one lane does not stand before its party's others. */
  private readonly connections = new Semaphore(partOf(settings().databasePoolSize, 1 / 4))
  private waiting = 0

  constructor(
    readonly party: Party,
    readonly kind: LaneKind,
  ) {
    this.places = new Semaphore(KINDS[kind].atOnce)
  }

  /** Waits for a place. The returned function gives it back. */
  async enter(): Promise<() => void> {
    if (this.waiting >= LIMITS.waitingRequests) {
      throw refusal("too_many_waiting_requests", { limit: LIMITS.waitingRequests })
    }
    this.waiting++
    const [, leave] = await this.places.acquire()
    this.waiting--

    const { freeMs } = KINDS[this.kind]
    let stopSpending = freeMs ? undefined : this.throttle.spend()
    const timer = freeMs && setTimeout(() => (stopSpending = this.throttle.spend()), freeMs).unref()
    await this.throttle.yieldToOthers()
    return () => {
      clearTimeout(timer)
      stopSpending?.()
      leave()
    }
  }

  /** Waits until the party may take one more connection. The returned function gives it back. */
  async takeConnection(): Promise<() => void> {
    const [, leaveLane] = await this.connections.acquire()
    const [, leaveParty] = await this.party.connections.acquire()
    return () => {
      leaveParty()
      leaveLane()
    }
  }
}

const parties = new LRUCache<string, Party>({ max: 10_000 })

export function laneOf(name: string, kind: LaneKind): Lane {
  const party = parties.get(name) ?? new Party(kind)
  parties.set(name, party)
  const lane = party.lanes.get(kind) ?? new Lane(party, kind)
  party.lanes.set(kind, lane)
  return lane
}

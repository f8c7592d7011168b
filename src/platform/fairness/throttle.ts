import { setImmediate, setTimeout as sleep } from "node:timers/promises"

/** The part of the time that a busy lane keeps while others are waiting for the server. */
const SHARE = 1 / 4
/** What a lane can save up, so that the burst of one page's requests never waits. */
const MOST_CREDIT_MS = 1500
const MOST_DEBT_MS = 2000
/** Time that nobody else wanted is forgiven, down to this. */
const IDLE_DEBT_MS = 300
const RECENT_MS = 60
const TICK_MS = 15

/** When a lane that is in credit last did something. */
let wantedAt = -Infinity

/**
 * One thread builds every answer, so a share of the connections does not keep one caller from
 * slowing the rest. A lane earns time at a steady rate, and spends it while it works. In debt, it
 * waits between statements, but only for as long as a lane in credit is using the server.
 */
export class Throttle {
  private credit = MOST_CREDIT_MS
  private settledAt = performance.now()
  private working = 0
  private statements = 0
  private resting?: Promise<void>

  /** Time is spent from now until the returned function is called. */
  spend(): () => void {
    this.settle()
    this.working++
    return () => {
      this.settle()
      this.working--
    }
  }

  async during<T>(statement: () => Promise<T>): Promise<T> {
    await this.yieldToOthers()
    this.statements++
    try {
      return await statement()
    } finally {
      this.statements--
      this.claim()
    }
  }

  async yieldToOthers(): Promise<void> {
    if (!this.claim()) await (this.resting ??= this.rest().finally(() => delete this.resting))
  }

  private claim(): boolean {
    const isInCredit = this.settle() > MOST_CREDIT_MS / 2
    if (isInCredit) wantedAt = this.settledAt
    return isInCredit
  }

  private async rest(): Promise<void> {
    while (this.settle() < 0) {
      // The second comes after the sockets are read: whoever this lane has held up is seen first.
      await setImmediate()
      await setImmediate()
      if (performance.now() - wantedAt > RECENT_MS) {
        this.credit = Math.max(this.credit, -IDLE_DEBT_MS)
        return
      }
      await sleep(TICK_MS)
      // A tick that comes late was held up by this lane's own work, as far as anyone can tell.
      if (!this.statements) this.credit += TICK_MS
    }
  }

  private settle(): number {
    const now = performance.now()
    const gain = (now - this.settledAt) * (SHARE - (this.working ? 1 : 0))
    this.settledAt = now
    return (this.credit = Math.min(MOST_CREDIT_MS, Math.max(-MOST_DEBT_MS, this.credit + gain)))
  }
}

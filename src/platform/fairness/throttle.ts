import { setImmediate, setTimeout as sleep } from "node:timers/promises"

/**
 * The fraction of the time that a busy lane may use while other lanes are waiting for the server.
 */
const SHARE = 1 / 4
/** The credit that a lane can save up, so that the burst of requests from one page never waits. */
const MAX_CREDIT_MS = 1500
const MAX_DEBT_MS = 2000
/** When no other lane needs the server, a lane's debt is reduced to this amount. */
const IDLE_DEBT_MS = 300
const RECENT_MS = 60
const TICK_MS = 15

/** When any lane that is in credit was last active. */
let lastActiveAt = -Infinity

/**
 * A token bucket of time for one lane. One thread builds every answer, so a limit on connections
 * does not stop one caller from slowing the others. A lane earns credit at a steady rate, and
 * spends credit while it works. A lane in debt waits between statements, but only while a lane in
 * credit is using the server.
 */
export class Throttle {
  private credit = MAX_CREDIT_MS
  /** Brings the credit up to date, and returns it. */
  private updatedAt = performance.now()
  private working = 0
  private statements = 0
  private waiting?: Promise<void>

  /** Spends credit from now until the returned function is called. */
  startSpending(): () => void {
    this.updateCredit()
    this.working++
    return () => {
      this.updateCredit()
      this.working--
    }
  }

  async runStatement<T>(statement: () => Promise<T>): Promise<T> {
    await this.yieldToOthers()
    this.statements++
    try {
      return await statement()
    } finally {
      this.statements--
      this.recordActivity()
    }
  }

  async yieldToOthers(): Promise<void> {
    if (!this.recordActivity())
      await (this.waiting ??= this.waitOutDebt().finally(() => delete this.waiting))
  }

  private recordActivity(): boolean {
    const isInCredit = this.updateCredit() > MAX_CREDIT_MS / 2
    if (isInCredit) lastActiveAt = this.updatedAt
    return isInCredit
  }

  private async waitOutDebt(): Promise<void> {
    while (this.updateCredit() < 0) {
      // The second callback runs after the event loop has polled the sockets, so any request that
      // this lane has delayed is noticed first.
      await setImmediate()
      await setImmediate()
      if (performance.now() - lastActiveAt > RECENT_MS) {
        this.credit = Math.max(this.credit, -IDLE_DEBT_MS)
        return
      }
      await sleep(TICK_MS)
      // Waiting is not work, so the tick is refunded. If the timer fired late, the delay is assumed
      // to be this lane's own work, and stays charged.
      if (!this.statements) this.credit += TICK_MS
    }
  }

  private updateCredit(): number {
    const now = performance.now()
    const gain = (now - this.updatedAt) * (SHARE - (this.working ? 1 : 0))
    this.updatedAt = now
    this.credit = Math.min(MAX_CREDIT_MS, Math.max(-MAX_DEBT_MS, this.credit + gain))
    return this.credit
  }
}

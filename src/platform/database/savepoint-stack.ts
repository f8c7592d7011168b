/**
 * How long the innermost savepoint can be idle before its owner is assumed to be waiting for the
 * queued statements.
 */
const STALLED_MS = 1000

/** A savepoint that stands in for one of the transactions that a request opens. */
export interface Savepoint {
  name: string
  /**
   * Set once the savepoint's owner has stalled. The request's other statements then run inside this
   * savepoint.
   */
  isShared?: boolean
  /** Whether a statement that does not belong to this savepoint has written inside it. */
  hasOthersWrites?: boolean
}

interface Waiter {
  mayRun(innermost?: Savepoint): boolean
  start(): void
}

/**
 * Tracks the open savepoints of one connection, and queues the connection's statements. Savepoints
 * must nest, but a request's transactions may overlap. So a statement that does not belong to the
 * innermost savepoint waits until that savepoint ends.
 */
export class SavepointStack {
  readonly open: Savepoint[] = []
  private readonly waiting: Waiter[] = []
  private isBusy = false
  private stallTimer?: NodeJS.Timeout

  get innermost(): Savepoint | undefined {
    return this.open.at(-1)
  }

  get isIdle(): boolean {
    return !this.isBusy
  }

  /**
   * Runs work with exclusive use of the connection, once `mayRun` allows it. Eligible work runs in
   * order of arrival.
   */
  async runExclusive<T>(mayRun: Waiter["mayRun"], work: () => Promise<T>): Promise<T> {
    await new Promise<void>((start) => {
      this.waiting.push({ mayRun, start })
      this.startNext()
    })
    try {
      return await work()
    } finally {
      this.isBusy = false
      this.startNext()
    }
  }

  private startNext(): void {
    if (this.isBusy) return
    clearTimeout(this.stallTimer)
    const { innermost } = this
    const index = this.waiting.findIndex(({ mayRun }) => mayRun(innermost))
    if (index >= 0) {
      this.isBusy = true
      this.waiting.splice(index, 1)[0].start()
    } else if (this.waiting.length && innermost && !innermost.isShared) {
      // Without this timeout, code that starts a transaction by hand and then awaits another
      // connection would deadlock.
      this.stallTimer = setTimeout(() => {
        innermost.isShared = true
        this.startNext()
      }, STALLED_MS)
    }
  }
}

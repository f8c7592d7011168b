/** How long the innermost savepoint's owner may be silent before it is taken to wait for the others. */
const STALLED_MS = 1000

/** Stands for one of the transactions that a request opens. */
export interface Savepoint {
  name: string
  /** Set once its owner has stalled. Statements from elsewhere in the request then run inside it. */
  isShared?: boolean
  hasOthersWrites?: boolean
}

interface Waiter {
  mayRun(innermost?: Savepoint): boolean
  start(): void
}

/**
 * The open savepoints of one connection, and whose turn it is. Savepoints nest, while a request's
 * transactions may overlap, so whatever does not belong to the innermost one waits until that has ended.
 */
export class SavepointStack {
  readonly open: Savepoint[] = []
  private readonly waiting: Waiter[] = []
  private isBusy = false
  private stalling?: NodeJS.Timeout

  get innermost(): Savepoint | undefined {
    return this.open.at(-1)
  }

  get isIdle(): boolean {
    return !this.isBusy
  }

  /** Runs work alone on the connection, once `mayRun` allows it. Those that may run go in order. */
  async inTurn<T>(mayRun: Waiter["mayRun"], work: () => Promise<T>): Promise<T> {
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
    clearTimeout(this.stalling)
    const { innermost } = this
    const index = this.waiting.findIndex(({ mayRun }) => mayRun(innermost))
    if (index >= 0) {
      this.isBusy = true
      this.waiting.splice(index, 1)[0].start()
    } else if (this.waiting.length && innermost && !innermost.isShared) {
      // Code that starts a transaction by hand, and then awaits another connection, would wait for ever.
      this.stalling = setTimeout(() => {
        innermost.isShared = true
        this.startNext()
      }, STALLED_MS)
    }
  }
}

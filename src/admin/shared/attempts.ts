/** A write request, with the parts by which the server tells one write from another. */
export interface Write {
  /** The method and the address. */
  route: string
  body: string
}

/** "unknown" if the answer was lost, or says that the write may yet be carried out. */
export type Outcome = "done" | "refused" | "unknown"

interface Sent extends Write {
  key: string
  state: "in flight" | "done" | "unknown" | "from an earlier submit"
}

/** A random UUID. `crypto.randomUUID` is missing on a page that is served without HTTPS. */
const newKey = (): string =>
  "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, () =>
    (crypto.getRandomValues(new Uint8Array(1))[0] % 16).toString(16),
  )

/** Tracks the writes of one form until it succeeds. A write that is retried gets its earlier idempotency key. */
export class Attempt {
  /** Whether a request of the latest submit has failed. */
  hasFailedRequest = false
  private sent: Sent[] = []

  /** With `keepsDone`, a second submit also reuses the keys of the writes that succeeded before one failed. */
  constructor(private readonly keepsDone = true) {}

  /** Whether a write of the latest submit may have been carried out, although the submit failed. */
  get hasUnknownOutcome(): boolean {
    return this.sent.some(({ state }) => state === "unknown")
  }

  /**
   * Returns the write's idempotency key, and a function to call with its outcome. A new write gets
   * `clientKey`.
   */
  send(
    { route, body }: Write,
    clientKey = newKey(),
  ): [key: string, settle: (outcome: Outcome) => void] {
    let sent = this.sent.find(
      (each) => each.route === route && each.body === body && each.state !== "done",
    )
    if (!sent) {
      // Forget this route's earlier bodies, so that changing a value back later counts as a new write.
      this.sent = this.sent.filter(
        (each) => each.route !== route || each.state === "in flight" || each.state === "done",
      )
      this.sent.push((sent = { route, body, key: clientKey, state: "in flight" }))
    }
    const write = Object.assign(sent, { state: "in flight" as Sent["state"] })
    const settle = (outcome: Outcome): void => {
      if (outcome === "unknown" || (outcome === "done" && this.keepsDone)) write.state = outcome
      else this.sent = this.sent.filter((each) => each !== write)
    }
    return [write.key, settle]
  }

  /** Runs the form's submit handler. Every write that is sent while it runs belongs to this attempt. */
  async submit(work: () => Promise<unknown>): Promise<void> {
    this.hasFailedRequest = false
    for (const each of this.sent) each.state = "from an earlier submit"
    submitting.push(this)
    try {
      await work()
      this.sent = []
    } catch (error) {
      // Every request succeeded but the work failed, as when an export job is created and then fails. The
      // keys are dropped so that the next submit does not get the same responses replayed.
      if (!this.hasFailedRequest) this.sent = []
      throw error
    } finally {
      submitting.splice(submitting.indexOf(this), 1)
    }
  }
}

const submitting: Attempt[] = []

let page = { path: "", attempt: new Attempt(false) }

/** The attempt of the form that is being submitted. Medusa's forms and other buttons share one per page. */
export function currentAttempt(): Attempt {
  if (page.path !== location.pathname)
    page = { path: location.pathname, attempt: new Attempt(false) }
  return submitting.at(-1) ?? page.attempt
}

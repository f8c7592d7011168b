/** One write, as the server tells writes apart. */
export interface Write {
  /** The method and the address. */
  route: string
  body: string
}

/** "unknown" if the answer was lost, or says that the write may yet be carried out. */
export type Outcome = "done" | "refused" | "unknown"

interface Sent extends Write {
  key: string
  state: "on its way" | "done" | "unknown" | "from an earlier press"
}

/** A random UUID. `crypto.randomUUID` is missing on a page that is served without HTTPS. */
const newKey = (): string =>
  "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, () =>
    (crypto.getRandomValues(new Uint8Array(1))[0] % 16).toString(16),
  )

/** The writes of one action, until it has gone through. A write that is sent again gets its earlier key. */
export class Attempt {
  /** Whether a request of the latest press has failed. */
  hasFailedRequest = false
  private sent: Sent[] = []

  /** With `keepsDone`, a second press also repeats the keys of the writes that succeeded before one failed. */
  constructor(private readonly keepsDone = true) {}

  /** Gives the key for a write, which for a new one is `offeredKey`, and a function to call with its outcome. */
  send(
    { route, body }: Write,
    offeredKey = newKey(),
  ): [key: string, settle: (outcome: Outcome) => void] {
    let sent = this.sent.find(
      (each) => each.route === route && each.body === body && each.state !== "done",
    )
    if (!sent) {
      // Going back to an earlier value after this one is a new write too.
      this.sent = this.sent.filter(
        (each) => each.route !== route || each.state === "on its way" || each.state === "done",
      )
      this.sent.push((sent = { route, body, key: offeredKey, state: "on its way" }))
    }
    const write = Object.assign(sent, { state: "on its way" as Sent["state"] })
    const settle = (outcome: Outcome): void => {
      if (outcome === "unknown" || (outcome === "done" && this.keepsDone)) write.state = outcome
      else this.sent = this.sent.filter((each) => each !== write)
    }
    return [write.key, settle]
  }

  /** Runs what a press of the form's button does. Writes that are sent meanwhile belong to this attempt. */
  async press(work: () => Promise<unknown>): Promise<void> {
    this.hasFailedRequest = false
    for (const each of this.sent) each.state = "from an earlier press"
    pressed.push(this)
    try {
      await work()
      this.sent = []
    } catch (error) {
      // Such as an export that was made and then failed, whose answer a second press must not get again.
      if (!this.hasFailedRequest) this.sent = []
      throw error
    } finally {
      pressed.splice(pressed.indexOf(this), 1)
    }
  }
}

const pressed: Attempt[] = []

let page = { path: "", attempt: new Attempt(false) }

/** That of the form which is being sent. Medusa's own forms and other buttons share one for each page. */
export function currentAttempt(): Attempt {
  if (page.path !== location.pathname)
    page = { path: location.pathname, attempt: new Attempt(false) }
  return pressed.at(-1) ?? page.attempt
}

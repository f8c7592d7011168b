import { Attempt } from "./attempts"
import { refusalIn } from "./errors"

/**
 * Sends the writes of a form whose saves build on each other, such as changes of stock. After a lost
 * answer, the form calls `settle` to learn what was saved, and then sends only the later edits.
 */
export class SaveSequence {
  private resend?: () => Promise<void>

  get hasUnansweredWrite(): boolean {
    return Boolean(this.resend)
  }

  /** `onSaved` is called once the write is known to be carried out, which may be during `settle`. */
  send<T>(write: () => Promise<T>, onSaved: (answer: T) => void): Promise<void> {
    const attempt = new Attempt()
    const run = async (): Promise<void> => {
      this.resend = undefined
      try {
        await attempt.submit(async () => onSaved(await write()))
      } catch (error) {
        if (attempt.hasUnknownOutcome) this.resend = run
        // The write was carried out, and nothing can build on it without its answer.
        if (refusalIn(error).reason === "idempotency_answer_not_kept")
          this.resend = () => Promise.reject(error)
        throw error
      }
    }
    return run()
  }

  /** Repeats an unanswered write with its idempotency key. Throws if the outcome is still unknown. */
  async settle(): Promise<void> {
    try {
      await this.resend?.()
    } catch (error) {
      if (this.resend) throw error
    }
  }
}

import { Hook } from "../../platform/hook"
import type { Letter } from "../../platform/letters"
import { offerHooks } from "../all-hooks"

export type EventData = { id?: string } & Record<string, unknown>

export interface Draft {
  readonly event: string
  readonly data: EventData
  to: string[]
  letter: Letter
}

/** The hooks that mail runs. */
export const mailHooks = offerHooks({
  /**
   * Runs before a letter is queued for sending. A handler may change the letter or its recipients.
   * Unlike other hooks, this one runs as the system after its event has committed, and is retried
   * if a handler throws.
   */
  letterWriting: new Hook<Draft>(),
})

type MailHooks = typeof mailHooks

declare module "../all-hooks" {
  interface AllHooks extends MailHooks {}
}

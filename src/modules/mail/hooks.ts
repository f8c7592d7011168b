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
   * Before a letter is queued for sending. A handler may change it, or whom it goes to. Unlike the
   * other hooks, it runs after its event has committed, as the system; if it throws, it is tried again.
   */
  letterWriting: new Hook<Draft>(),
})

type MailHooks = typeof mailHooks

declare module "../all-hooks" {
  interface AllHooks extends MailHooks {}
}

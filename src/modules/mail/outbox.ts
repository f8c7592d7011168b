import { JobType } from "../../platform/outbox/job-type"
import { LIMITS } from "../../platform/settings/limits"
import type { EventData } from "./hooks"
import type { Message } from "./message"
import { isDeadAddress } from "./smtp"

/** The queue of `mail.compose` and `mail.send` jobs. */
export const MAIL_QUEUE = "mail"

const MAIL_JOB = { giveUpAfterDays: LIMITS.mailDays, batchSize: 20, findsRowsByKey: true }

export interface MailEvent {
  event: string
  data: EventData
  /** The locale that was asked for, if a shopper's request caused the event. */
  locale?: string
}

/**
 * Composes the messages about an event, and enqueues one job for each message, so that a bad
 * address does not delay the others.
 */
export const composeMail = new JobType<MailEvent>("mail.compose", {
  describe: ({ event }) => event,
  ...MAIL_JOB,
})

export const sendMail = new JobType<{ event: string; resource_id?: string; message: Message }>(
  "mail.send",
  {
    describe: ({ message }) => `${message.subject} (to ${message.to})`,
    ...MAIL_JOB,
    isPermanent: isDeadAddress,
  },
)

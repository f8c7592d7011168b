import { JobType } from "../../platform/outbox/job-type"
import { LIMITS } from "../../platform/settings/limits"
import type { EventData } from "./hooks"
import type { Message } from "./message"
import { isDeadAddress } from "./smtp"

/** The queue of both types of job. */
export const MAIL_QUEUE = "mail"

/** Writes the messages about an event, and enqueues each, so that one bad address holds up no other. */
export const composeMail = new JobType<{ event: string; data: EventData }>("mail.compose", {
  describe: ({ event }) => event,
  giveUpAfterDays: LIMITS.mailDays,
})

export const sendMail = new JobType<{ event: string; resource_id?: string; message: Message }>(
  "mail.send",
  {
    describe: ({ message }) => `${message.subject} (to ${message.to})`,
    giveUpAfterDays: LIMITS.mailDays,
    isPermanent: isDeadAddress,
  },
)

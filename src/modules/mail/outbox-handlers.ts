import type { Notification } from "@medusajs/medusa"
import { insertRecords } from "../../platform/database/records/write"
import { composeMail, sendMail } from "./outbox"
import EmailService from "./services/email"
import MailComposerService from "./services/mail-composer"

export const MAIL_HANDLERS = [
  composeMail.handledBy(async ({ event, data, locale }, { use }, job) => {
    const messages = await use(MailComposerService).compose(event, data, locale)
    await job.replaceWith(
      sendMail,
      messages.map((message) => ({ event, resource_id: data.id, message })),
    )
  }),

  sendMail.handledBy(async ({ event, resource_id, message }, { use, manager }, job) => {
    const { to, data } = await use(EmailService).sendNotification(event, message)
    // The job is completed first, so that a failure to record the message does not send it again.
    await job.complete(manager)
    const notifications = manager.getRepository<Notification>("Notification")
    const resource = { resource_type: event.split(".")[0], resource_id: resource_id ?? to }
    await insertRecords(notifications, [
      notifications.create({ ...resource, to, data, event_name: event, provider_id: "email" }),
    ])
  }),
]

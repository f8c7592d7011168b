import fs from "node:fs/promises"
import { AbstractNotificationService, type Notification, type ReturnedData } from "@medusajs/medusa"
import { callExternalService } from "../../../platform/database/transactions"
import { dataPath, randomSecret } from "../../../platform/settings/data-dir"
import { settings } from "../../../platform/settings/settings"
import type { Message } from "../message"
import { refusal } from "../refusals"
import { transportFor } from "../smtp"

async function send(smtpUrl: string, { to, ...message }: Message): Promise<void> {
  await transportFor(smtpUrl).sendMail({
    ...message,
    from: settings().mailFrom,
    to: { name: "", address: to },
  })
}

async function writeToDataDir({ to, subject, text, html }: Message): Promise<void> {
  const file = dataPath(
    "mail",
    `${new Date().toISOString().replaceAll(":", "-")}-${randomSecret(3)}`,
  )
  await fs.mkdir(dataPath("mail"), { recursive: true, mode: 0o700 })
  await fs.writeFile(`${file}.html`, html)
  await fs.writeFile(`${file}.txt`, `To: ${to}\nSubject: ${subject}\n\n${text}\n`)
  console.log(`Mail for ${to} is in ${file}.txt`)
}

/**
 * Medusa's notification provider for mail. It sends through SMTP_URL, or else writes files to
 * DATA_DIR.
 */
export default class EmailService extends AbstractNotificationService {
  static override identifier = "email"

  constructor(container: Record<string, unknown>) {
    super(container)
  }

  /**
   * Medusa stores the returned data. Mail that is not about an order can hold a token, so only its
   * subject is returned.
   */
  async sendNotification(event: string, message: Message): Promise<ReturnedData> {
    const { smtpUrl } = settings()
    await (smtpUrl ? callExternalService(() => send(smtpUrl, message)) : writeToDataDir(message))
    const data = event.startsWith("order.") ? { ...message } : { subject: message.subject }
    return { to: message.to, status: "sent", data }
  }

  resendNotification(
    { event_name, data, to }: Notification,
    config: { to?: string },
  ): Promise<ReturnedData> {
    if (!data.text) throw refusal("mail_not_resendable")
    return this.sendNotification(event_name, {
      ...(data as unknown as Message),
      to: config.to ?? to,
    })
  }
}

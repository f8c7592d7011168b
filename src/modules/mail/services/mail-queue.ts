import type { Logger, Notification } from "@medusajs/medusa"
import { LIMITS } from "../../../platform/settings/limits"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type { EventData } from "../hooks"
import type { Message } from "../message"
import { isDeadAddress, type SmtpError } from "../smtp"
import type EmailService from "./email"
import type MailComposerService from "./mail-composer"

/** A row starts as an event, and is then replaced by one row for each of its messages. */
interface Queued {
  id: string
  event: string
  data: EventData
  message: Message | null
  attempts: number
  tried_since: Date
}

const LONGEST_WAIT_SECONDS = 15 * 60

const COLUMNS = "id, event, data, message, attempts, tried_since"
const CLAIMED_UNTIL = "now() + interval '2 minutes'"

const EVENTS_AT_ONCE = 10

/**
 * The next message, or the events before it. Moving `due_at` claims a row. If this process dies, another
 * takes it once that time has come.
 */
const CLAIM = `
  WITH due AS (
    SELECT id, message IS NULL AS is_event FROM outgoing_mail WHERE due_at <= now()
    ORDER BY id LIMIT ${EVENTS_AT_ONCE} FOR UPDATE SKIP LOCKED),
  claimed AS (
    UPDATE outgoing_mail SET attempts = attempts + 1, due_at = ${CLAIMED_UNTIL} WHERE id = ANY(ARRAY(
      SELECT id FROM due WHERE id = (SELECT min(id) FROM due) OR id < ALL(SELECT id FROM due WHERE NOT is_event)))
    RETURNING ${COLUMNS})
  SELECT ${COLUMNS} FROM claimed ORDER BY id`

/** Puts an event's messages in its place, and claims the first. */
const EXPAND = `
  WITH replaced AS (DELETE FROM outgoing_mail WHERE id = $1 RETURNING event, data)
  INSERT INTO outgoing_mail (event, data, message, attempts, due_at)
  SELECT event, data, message, (place = 1)::int, CASE WHEN place = 1 THEN ${CLAIMED_UNTIL} ELSE now() END
  FROM replaced, jsonb_array_elements($2) WITH ORDINALITY messages (message, place)
  RETURNING ${COLUMNS}`

export default class MailQueueService extends BaseService {
  @Uses() protected readonly emailService!: EmailService
  @Uses() protected readonly logger!: Logger
  @Uses() protected readonly mailComposerService!: MailComposerService

  /** Queues the mail about an event again, after a hook has held it back. The event is not emitted again. */
  async add(event: string, data: EventData): Promise<void> {
    await this.activeManager_.query("INSERT INTO outgoing_mail (event, data) VALUES ($1, $2)", [
      event,
      data,
    ])
  }

  /** Handles the next rows that are due. Returns whether there were any. */
  async workNext(): Promise<boolean> {
    const claimed: Queued[] = await this.manager_.query(CLAIM)
    for (const mail of claimed) await this.handle(mail)
    return claimed.length > 0
  }

  /** Tries every message that has failed again, at once. Returns how many. */
  async retry(): Promise<number> {
    const [, count] = await this.activeManager_.query(
      "UPDATE outgoing_mail SET due_at = now(), tried_since = now(), attempts = 0, problem = NULL WHERE problem IS NOT NULL",
    )
    return count
  }

  /** Deletes the messages that have been given up on. Returns how many. */
  async dropAbandoned(): Promise<number> {
    const [, count] = await this.activeManager_.query(
      "DELETE FROM outgoing_mail WHERE due_at IS NULL",
    )
    return count
  }

  private handle(mail: Queued): Promise<void> {
    const work = mail.message ? this.deliver(mail, mail.message) : this.expand(mail)
    return work.catch((error) => this.postpone(mail, error))
  }

  private async expand({ id, event, data }: Queued): Promise<void> {
    const messages = await this.mailComposerService.compose(event, data)
    const queued: Queued[] = await this.manager_.query(EXPAND, [id, JSON.stringify(messages)])
    const claimed = queued.find(({ attempts }) => attempts)
    if (claimed) await this.handle(claimed)
  }

  private async deliver({ id, event, data: about }: Queued, message: Message): Promise<void> {
    const { to, data } = await this.emailService.sendNotification(event, message)
    await this.manager_.query("DELETE FROM outgoing_mail WHERE id = $1", [id])
    const notifications = this.manager_.getRepository<Notification>("Notification")
    const resource = { resource_type: event.split(".")[0], resource_id: about.id ?? to }
    await notifications.save(
      notifications.create({ ...resource, to, data, event_name: event, provider_id: "email" }),
    )
  }

  /** A message that is given up on keeps its row, with the reason. */
  private async postpone(
    { id, event, attempts, tried_since }: Queued,
    error: SmtpError,
  ): Promise<void> {
    const isGivenUp =
      isDeadAddress(error) || Date.now() - Number(tried_since) > LIMITS.mailDays * 86_400_000
    const seconds = isGivenUp ? null : Math.min(2 ** attempts, LONGEST_WAIT_SECONDS)
    await this.manager_.query(
      "UPDATE outgoing_mail SET due_at = now() + $2 * interval '1 second', problem = $3 WHERE id = $1",
      [id, seconds, error.message],
    )
    if (attempts === 1 || isGivenUp) {
      this.logger.warn(`Mail for ${event} was not sent: ${error.message}`)
    }
  }
}

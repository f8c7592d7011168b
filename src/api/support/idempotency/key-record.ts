import type { EntityManager } from "typeorm"
import { asSystem } from "../../../access/actor"
import type { Query } from "../../../platform/database/request-transaction"
import { LIMITS } from "../../../platform/settings/limits"
import { refusal } from "../refusals"
import { decrypt, encrypt, hmacOf } from "./crypto"
import type { BufferedAnswer } from "./buffered-answer"

const SYSTEM_REASON = "only the server reads the records of keyed writes"
const DELETE_BATCH_SIZE = 5000

const FIND =
  "SELECT fingerprint, answer FROM markethall_keyed_write WHERE id = $1 AND expires_at > now()"

/** `$4` is true if this request has already written the row. */
const SAVE = `
  INSERT INTO markethall_keyed_write AS kept (id, fingerprint, answer, expires_at)
  VALUES ($1, $2, $3, now() + interval '${LIMITS.idempotencyHours} hours')
  ON CONFLICT (id) DO UPDATE SET fingerprint = $2, answer = $3, expires_at = excluded.expires_at
  WHERE $4 OR kept.expires_at <= now()`

const DELETE_EXPIRED = `
  DELETE FROM markethall_keyed_write WHERE expires_at <= now() AND id IN (
    SELECT id FROM markethall_keyed_write WHERE expires_at <= now() LIMIT ${DELETE_BATCH_SIZE})`

export interface EarlierWrite {
  /** Null if the route did not read all of its body. */
  fingerprint: string | null
  /** Undefined if the answer held a secret, was too large, or was never produced. */
  answer?: BufferedAnswer
}

/**
 * The row which records that a write with an idempotency key has taken effect. The row's id and the
 * answer's encryption key are both derived from the client's key, which is not stored. So the table
 * alone reveals nothing.
 */
export class KeyRecord {
  readonly id: string
  isSaved = false
  private readonly encryptionKey: Buffer

  /** `scope` is the caller, the route and the client's key. */
  constructor(scope: unknown[]) {
    this.id = hmacOf("id", scope).digest("base64url")
    this.encryptionKey = hmacOf("answer", scope).digest()
  }

  async find(manager: EntityManager): Promise<EarlierWrite | undefined> {
    const [row]: { fingerprint: string | null; answer: Buffer | null }[] = await asSystem(
      SYSTEM_REASON,
      () => manager.query(FIND, [this.id]),
    )
    if (!row?.answer) return row && { fingerprint: row.fingerprint }
    const plain = await decrypt(this.encryptionKey, row.answer)
    const split = plain.indexOf("\n")
    const head = JSON.parse(plain.subarray(0, split).toString())
    return { fingerprint: row.fingerprint, answer: { ...head, body: plain.subarray(split + 1) } }
  }

  /**
   * Fails if a duplicate request has saved the record first, which can happen if the advisory
   * lock's connection broke.
   */
  async save(query: Query, { fingerprint, answer }: EarlierWrite): Promise<void> {
    const values = [
      this.id,
      fingerprint,
      answer ? await this.encryptAnswer(answer) : null,
      this.isSaved,
    ]
    const { rowCount } = await asSystem(SYSTEM_REASON, () => query(SAVE, values))
    if (!rowCount) throw refusal("idempotency_key_in_use")
    this.isSaved = true
  }

  private encryptAnswer({ body, ...head }: BufferedAnswer): Promise<Buffer> {
    const plain = Buffer.concat([Buffer.from(`${JSON.stringify(head)}\n`), body])
    return encrypt(this.encryptionKey, plain)
  }
}

/** Deletes one batch of expired records. Returns whether there may be more. */
export async function deleteExpiredKeys(manager: EntityManager): Promise<boolean> {
  const [, count]: [unknown, number] = await manager.query(DELETE_EXPIRED)
  return count === DELETE_BATCH_SIZE
}

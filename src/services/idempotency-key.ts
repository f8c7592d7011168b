import { randomUUID } from "node:crypto"
import {
  type IdempotencyKey,
  IdempotencyKeyService as MedusaIdempotencyKeyService,
} from "@medusajs/medusa"
import { Lifetime } from "awilix"
import type { DeepPartial, Repository } from "typeorm"
import { insertRecords } from "../platform/database/records/write"
import { refusal } from "./support/refusals"

type StageArguments = Parameters<MedusaIdempotencyKeyService["workStage"]>

export default class IdempotencyKeyService extends MedusaIdempotencyKeyService {
  static LIFE_TIME = Lifetime.SCOPED

  override async initializeRequest(
    key: string,
    method: string,
    params: Record<string, unknown>,
    path: string,
  ): Promise<IdempotencyKey> {
    return (
      (await this.findIssued(key, path)) ??
      this.issue({ request_method: method, request_params: params, request_path: path })
    )
  }

  /**
   * Finds the record of a key that the server issued. Refuses a key from another path, which Medusa
   * would replay.
   */
  async findIssued(key: string | undefined, path: string): Promise<IdempotencyKey | null> {
    const found = key ? await this.keys().findOneBy({ idempotency_key: key }) : null
    if (found && found.request_path !== path) {
      throw refusal("idempotency_key_of_other_request")
    }
    return found
  }

  /** Generates and inserts a new key. */
  async issue(fields: DeepPartial<IdempotencyKey>): Promise<IdempotencyKey> {
    const fresh = this.keys().create({
      idempotency_key: randomUUID(),
      recovery_point: "started",
      ...fields,
    })
    return (await insertRecords(this.keys(), [fresh]))[0]
  }

  /** A retry that arrives while the first attempt is still running gets 409. */
  override workStage(...request: StageArguments): Promise<IdempotencyKey> {
    return this.atomicPhase_(async (manager) => {
      await manager.query(
        "SELECT 1 FROM idempotency_key WHERE idempotency_key = $1 FOR UPDATE NOWAIT",
        [request[0]],
      )
      return super.workStage(...request)
    })
  }

  /** Unlike Medusa's method, this opens no transaction, because a single write needs none. */
  override async update(
    key: string,
    changes: DeepPartial<IdempotencyKey>,
  ): Promise<IdempotencyKey> {
    const found = await this.retrieve(key)
    await this.keys().save({ id: found.id, ...changes })
    return Object.assign(found, changes)
  }

  private keys(): Repository<IdempotencyKey> {
    return this.activeManager_.withRepository(this.idempotencyKeyRepository_)
  }
}

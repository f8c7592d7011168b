import { IdempotencyKeyService as MedusaIdempotencyKeyService } from "@medusajs/medusa"
import type { IdempotencyKey } from "@medusajs/medusa"
import { Lifetime } from "awilix"
import { invalid } from "../errors"

export default class IdempotencyKeyService extends MedusaIdempotencyKeyService {
  static LIFE_TIME = Lifetime.SCOPED

  /** Medusa replays a key's stored answer to whoever sends the key, on any route. */
  override async initializeRequest(
    key: string,
    method: string,
    params: Record<string, unknown>,
    path: string,
  ): Promise<IdempotencyKey> {
    const found = await super.initializeRequest(key, method, params, path)
    if (found.request_path !== path) throw invalid("Idempotency-Key belongs to another request")
    return found
  }
}

import { Redis } from "ioredis"
import { SetupError } from "./errors"
import { settings } from "./settings/settings"

let shared: Redis | undefined

/**
 * Returns the connection for sessions and rate limits, if REDIS_URL is set. The client reconnects
 * automatically.
 */
export function redis(): Redis | undefined {
  const { redisUrl } = settings()
  if (redisUrl && !shared) {
    // While Redis is unreachable, a request that needs it fails quickly instead of hanging.
    shared = new Redis(redisUrl, { maxRetriesPerRequest: 2, commandTimeout: 5000 })
    shared.on("error", () => undefined)
  }
  return shared
}

export async function assertRedisUsable(): Promise<void> {
  let cause: Error | undefined
  await redis()
    ?.once("error", (error) => (cause = error))
    .ping()
    .catch((error) => {
      throw new SetupError(`Cannot reach the Redis in REDIS_URL: ${(cause ?? error).message}.`)
    })
}

import { Redis } from "ioredis"
import { SetupError } from "./errors"
import { settings } from "./settings/settings"

let shared: Redis | undefined

/** The connection for sessions and rate limits, if REDIS_URL is set. It reconnects by itself. */
export function redis(): Redis | undefined {
  const { redisUrl } = settings()
  if (redisUrl && !shared) {
    // While Redis is away, a request that needs it fails soon, and does not hang.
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

import type { ConfigModule } from "@medusajs/medusa"
import { ActorAwareClient } from "../access/actor-aware-client"
import { IDLE_CONNECTION_MS } from "../platform/database/connect"
import { cookieSecret, databaseUrl, jwtSecret } from "../platform/settings/data-dir"
import { settings } from "../platform/settings/settings"

function moduleFor(
  name: string,
  withoutRedis: string,
): { resolve: string; options: Record<string, unknown> } {
  const { redisUrl } = settings()
  const kind = redisUrl ? "redis" : withoutRedis
  // Completed jobs are kept for a while, so that an event which is published twice after a crash is
  // dropped as a duplicate.
  const jobOptions = { removeOnComplete: { age: 3600, count: 10_000 } }
  return {
    resolve: require.resolve(`@medusajs/${name}-${kind}`),
    options: { redisUrl, jobOptions },
  }
}

export const medusaModules = (): ConfigModule["modules"] => ({
  eventBus: moduleFor("event-bus", "local"),
  cacheService: moduleFor("cache", "inmemory"),
})

export function projectConfig(): ConfigModule["projectConfig"] {
  const { storeCors, adminCors, databasePoolSize } = settings()
  const pool = {
    Client: ActorAwareClient,
    max: databasePoolSize,
    connectionTimeoutMillis: 30_000,
    idleTimeoutMillis: IDLE_CONNECTION_MS,
  }

  return {
    database_url: databaseUrl(),
    database_extra: pool as unknown as ConfigModule["projectConfig"]["database_extra"],
    database_logging: false,
    jwt_secret: jwtSecret(),
    cookie_secret: cookieSecret(),
    store_cors: storeCors,
    admin_cors: adminCors,
  }
}

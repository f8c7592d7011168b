import path from "node:path"
import type { ConfigModule } from "@medusajs/medusa"
import { ActorAwareClient } from "../access/actor-aware-client"
import { cookieSecret, databaseUrl, jwtSecret } from "./data-dir"
import { settings } from "./settings"

// Medusa looks for packages from the working folder, which need not be the package's.
const folderOf = (name: string): string => path.dirname(require.resolve(`${name}/package.json`))

export function medusaConfig(): ConfigModule {
  const { storeCors, adminCors, databasePoolSize, stripe } = settings()
  const stripePlugin = stripe && {
    resolve: folderOf("medusa-payment-stripe"),
    options: { api_key: stripe.apiKey, webhook_secret: stripe.webhookSecret },
  }
  const pool = {
    Client: ActorAwareClient,
    max: databasePoolSize,
    connectionTimeoutMillis: 30_000,
    // Whatever is stuck behind a lock gives its connection back in the end.
    lock_timeout: 120_000,
  }

  return {
    projectConfig: {
      database_url: databaseUrl(),
      database_extra: pool as unknown as ConfigModule["projectConfig"]["database_extra"],
      database_logging: false,
      jwt_secret: jwtSecret(),
      cookie_secret: cookieSecret(),
      store_cors: storeCors,
      admin_cors: adminCors,
      // By default, every anonymous request would leave a session behind.
      session_options: { saveUninitialized: false, resave: false },
    },
    plugins: [
      folderOf("medusa-fulfillment-manual"),
      folderOf("medusa-payment-manual"),
      ...(stripePlugin ? [stripePlugin] : []),
    ],
    modules: {
      eventBus: { resolve: require.resolve("@medusajs/event-bus-local") },
      // Medusa caches prices by variant, whoever asked. Staff see fewer price lists than shoppers
      // do, so a shared cache would hand one's view to the other.
      cacheService: { resolve: require.resolve("@medusajs/cache-inmemory"), options: { ttl: 0 } },
    },
    featureFlags: { analytics: false, product_categories: true, tax_inclusive_pricing: true },
  }
}

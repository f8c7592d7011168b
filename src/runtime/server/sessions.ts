import connectPostgres from "connect-pg-simple"
import connectRedis from "connect-redis"
import type { RequestHandler } from "express"
import session, { type Store } from "express-session"
import { sessionPool } from "../../platform/database/connect"
import { redis } from "../../platform/redis"
import { cookieSecret, databaseUrl } from "../../platform/settings/data-dir"
import { settings } from "../../platform/settings/settings"

const HOUR = 3_600_000

function store(): Store {
  const client = redis()
  if (client) return new (connectRedis(session))({ client })
  // The cookie expires ten hours after the sign-in, so a request has no reason to extend the
  // session's row.
  return new (connectPostgres(session))({ pool: sessionPool(databaseUrl()), disableTouch: true })
}

/**
 * The session middleware, with the same cookie as Medusa's. No session is stored for a visitor who
 * does not sign in.
 */
export function sessions(): RequestHandler {
  const { production } = settings()
  return session({
    store: store(),
    secret: cookieSecret(),
    resave: false,
    saveUninitialized: false,
    proxy: true,
    cookie: { sameSite: production && "none", secure: production, maxAge: 10 * HOUR },
  })
}

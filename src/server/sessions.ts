import connectRedis from "connect-redis"
import type { RequestHandler } from "express"
import session, { type Store } from "express-session"
import memoryStore from "memorystore"
import { cookieSecret } from "../config/data-dir"
import { settings } from "../config/settings"
import { redis } from "./redis"

const HOUR = 3_600_000
const MOST_IN_MEMORY = 100_000

function store(): Store {
  const client = redis()
  if (client) return new (connectRedis(session))({ client })
  return new (memoryStore(session))({ checkPeriod: HOUR, max: MOST_IN_MEMORY })
}

/** Medusa's cookie. Nothing is kept for a visitor who does not sign in. */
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

import { Router, type Request, type RequestHandler } from "express"
import { rateLimit, type Options, type Store } from "express-rate-limit"
import { RedisStore, type RedisReply } from "rate-limit-redis"
import { actingUser } from "../../access/actor"
import { redis } from "../../platform/redis"
import { RATE_LIMITS } from "../../platform/settings/limits"
import { settings } from "../../platform/settings/settings"
import { normalizeEmail } from "../../platform/text/email-addresses"
import { clientAddress } from "../support/client-address"
import { refusal } from "./refusals"

const addressAndEmail = (req: Request): string =>
  `${clientAddress(req)} ${typeof req.body.email === "string" ? normalizeEmail(req.body.email).slice(0, 254) : ""}`

/** Keeps the counters in Redis if it is configured, so that all processes share them. */
function storeFor(name: string): Store | undefined {
  const client = redis()
  const sendCommand = (command: string, ...parts: string[]): Promise<RedisReply> =>
    client?.call(command, ...parts) as Promise<RedisReply>
  return client && new RedisStore({ prefix: `limit:${name}:`, sendCommand })
}

function limiter(
  name: Exclude<keyof typeof RATE_LIMITS, "windowMinutes">,
  options: Partial<Options> = {},
): RequestHandler {
  return rateLimit({
    limit: RATE_LIMITS[name],
    store: storeFor(name),
    windowMs: RATE_LIMITS.windowMinutes * 60_000,
    keyGenerator: clientAddress,
    standardHeaders: true,
    legacyHeaders: false,
    validate: false,
    skip: () => !settings().rateLimits,
    handler: (_req, _res, next) => next(refusal("too_many_attempts")),
    ...options,
  })
}

const failures = { skipSuccessfulRequests: true }

/** Rate-limits sign-ins, sign-ups, password changes and resets, and guests' order lookups. */
export const limitAttempts = Router()
  .post(
    ["/admin/auth", "/admin/auth/token", "/store/auth", "/store/auth/token"],
    limiter("failedSignInsPerAddress", failures),
    limiter("failedSignInsPerAccount", { ...failures, keyGenerator: addressAndEmail }),
  )
  .post(
    "/admin/password",
    limiter("failedSignInsPerAccount", {
      ...failures,
      keyGenerator: () => `user ${actingUser()?.id}`,
    }),
  )
  .get("/store/orders", limiter("orderLookups"))
  .post(
    ["/store/orders/batch/customer/token", "/store/customers/me/order-claims"],
    limiter("orderClaims"),
  )
  .post("/store/stores", limiter("storeSignUps"))
  .post("/store/customers", limiter("customerSignUps"))
  .post(
    ["/admin/users/password-token", "/store/customers/password-token"],
    limiter("resetRequests"),
  )
  .post(
    ["/admin/users/reset-password", "/store/customers/password-reset", "/admin/invites/accept"],
    limiter("failedTokens", failures),
  )

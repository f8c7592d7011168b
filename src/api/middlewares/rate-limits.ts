import { Router, type Request, type RequestHandler } from "express"
import { ipKeyGenerator, rateLimit, type Options } from "express-rate-limit"
import { RATE_LIMITS } from "../../config/limits"
import { settings } from "../../config/settings"
import { refusal } from "../../errors"

const address = (req: Request): string => ipKeyGenerator(req.ip ?? "")

const addressAndEmail = (req: Request): string =>
  `${address(req)} ${typeof req.body.email === "string" ? req.body.email.toLowerCase().slice(0, 254) : ""}`

function limiter(limit: number, options: Partial<Options> = {}): RequestHandler {
  return rateLimit({
    limit,
    windowMs: RATE_LIMITS.windowMinutes * 60_000,
    keyGenerator: address,
    standardHeaders: true,
    legacyHeaders: false,
    validate: false,
    skip: () => !settings().rateLimits,
    handler: (_req, _res, next) =>
      next(refusal(429, "too_many_requests", "Too many attempts: try again in a few minutes")),
    ...options,
  })
}

const failures = { skipSuccessfulRequests: true }

export const limitAttempts = Router()
  .post(
    ["/admin/auth", "/admin/auth/token", "/store/auth", "/store/auth/token"],
    limiter(RATE_LIMITS.failedSignInsPerAddress, failures),
    limiter(RATE_LIMITS.failedSignInsPerAccount, { ...failures, keyGenerator: addressAndEmail }),
  )
  .post("/store/stores", limiter(RATE_LIMITS.storeSignUps))
  .post("/store/customers", limiter(RATE_LIMITS.customerSignUps))
  .post(
    ["/admin/users/password-token", "/store/customers/password-token"],
    limiter(RATE_LIMITS.resetRequests),
  )
  .post(
    ["/admin/users/reset-password", "/store/customers/password-reset", "/admin/invites/accept"],
    limiter(RATE_LIMITS.failedTokens, failures),
  )

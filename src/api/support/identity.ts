import { createSecretKey, type KeyObject } from "node:crypto"
import type { Request } from "express"
import jwt, { type JwtPayload } from "jsonwebtoken"
import { jwtSecret } from "../../platform/settings/data-dir"

export type Claim = "user_id" | "customer_id"

export interface Session extends Partial<Record<Claim, string>> {
  id: string
  cookie: { expires: Date; originalMaxAge: number }
  /** The `since` of each sign-in in this session, by account id. */
  since?: Record<string, number | undefined>
  regenerate(done: (error?: Error) => void): void
}

const DOMAINS = { user_id: "admin", customer_id: "store" }

// The key object is cached. Given a string, the library first tries to parse it as a public key,
// which takes longer than the verification.
let key: KeyObject | undefined

const verified = new WeakMap<Request, { token: string; claims?: JwtPayload }>()

function verify(token: string): JwtPayload | undefined {
  try {
    const claims = jwt.verify(token, (key ??= createSecretKey(jwtSecret(), "utf8")))
    return typeof claims === "object" ? claims : undefined
  } catch {
    return undefined
  }
}

/** Returns undefined while the session store is unreachable. */
export const sessionOf = (req: Request): Session | undefined =>
  (req as { session?: Session }).session

/**
 * Returns the claims of a valid bearer token. Parses the header exactly as Passport does, so that
 * no token reaches Medusa's routes unchecked.
 */
export function bearerClaims(req: Request, claim: Claim): JwtPayload | undefined {
  const [, scheme, token] = /(\S+)\s+(\S+)/.exec(req.headers.authorization ?? "") ?? []
  if (scheme?.toLowerCase() !== "bearer") return undefined
  if (verified.get(req)?.token !== token) verified.set(req, { token, claims: verify(token) })
  const claims = verified.get(req)?.claims
  return claims?.domain === DOMAINS[claim] ? claims : undefined
}

/** Returns the customer whom a token was signed for. The sign-in may have been ended since. */
export function customerIdIn(token: string): string | undefined {
  const claims = verify(token)
  return claims?.domain === DOMAINS.customer_id ? claims.customer_id : undefined
}

export const inBearerToken = (req: Request, claim: Claim): string | undefined =>
  bearerClaims(req, claim)?.[claim]

export const sessionUserId = (req: Request): string | undefined => sessionOf(req)?.user_id

/** Tries the cookie and then the bearer token, which is Medusa's order. */
export const signedInCustomerId = (req: Request): string | undefined =>
  sessionOf(req)?.customer_id || inBearerToken(req, "customer_id")

import type { Request } from "express"
import jwt from "jsonwebtoken"
import { createSecretKey, type KeyObject } from "node:crypto"
import { jwtSecret } from "../../config/data-dir"

type Claim = "user_id" | "customer_id"

const DOMAINS = { user_id: "admin", customer_id: "store" }

// Given a text, the library first tries it as a public key, which takes longer than verifying.
let key: KeyObject | undefined

const inSession = (req: Request, claim: Claim): string | undefined =>
  (req as { session?: Partial<Record<Claim, string>> }).session?.[claim]

export function inBearerToken(req: Request, claim: Claim): string | undefined {
  const [, token] = /^bearer\s+(\S+)/i.exec(req.headers.authorization ?? "") ?? []
  try {
    const claims = token ? jwt.verify(token, (key ??= createSecretKey(jwtSecret(), "utf8"))) : ""
    return typeof claims === "object" && claims.domain === DOMAINS[claim]
      ? claims[claim]
      : undefined
  } catch {
    return undefined
  }
}

export const sessionUserId = (req: Request): string | undefined => inSession(req, "user_id")

/** Cookie, then bearer: Medusa's order. */
export const signedInCustomerId = (req: Request): string | undefined =>
  inSession(req, "customer_id") || inBearerToken(req, "customer_id")

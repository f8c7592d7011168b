import type { Request } from "express"
import { accountsSpelled } from "../../access/kept-spellings"
import { matchesHash } from "../../access/passwords"
import { normalizeEmail, withReadableDomains } from "../../platform/text/email-addresses"
import { isStorefront, managerOf, routeOf, step } from "../support/request"

const SIGN_INS = ["/admin/auth", "/admin/auth/token", "/store/auth", "/store/auth/token"]

/** The lists whose `q` looks in the addresses of accounts. */
const ACCOUNT_LIST = /^\/admin\/(?:.*\/)?(?:customers|users)$/

const PASSWORD_RESETS = [
  "/admin/users/password-token",
  "/admin/users/reset-password",
  "/store/customers/password-token",
  "/store/customers/password-reset",
]

/**
 * The stored address, if a sign-in or a password reset is for an account that has kept its own
 * spelling. A sign-in is for that account only if the password is that account's.
 */
async function keptSpellingIn(req: Request): Promise<string | undefined> {
  const { path } = routeOf(req).policy
  const { email, password } = req.body
  const isReset = PASSWORD_RESETS.includes(path)
  const isSignIn = SIGN_INS.includes(path) && typeof password === "string"
  if (typeof email !== "string" || (!isReset && !isSignIn)) return undefined
  const table = isStorefront(req) ? "customer" : "user"
  for (const { email: stored, password_hash } of await accountsSpelled(
    managerOf(req),
    table,
    email,
  )) {
    if (isReset || (password_hash && (await matchesHash(password, password_hash)))) return stored
  }
  return undefined
}

const normalized = (value: unknown): unknown => {
  if (Array.isArray(value)) return value.map(normalized)
  return typeof value === "string" ? normalizeEmail(value) : value
}

/** Normalises `email` in the body and the query, so that no route sees two spellings of an address. */
export const normalizeEmails = step(async (req) => {
  if (routeOf(req).policy.isThirdParty) return
  if ("email" in req.body)
    req.body.email = (await keptSpellingIn(req)) ?? normalized(req.body.email)
  if ("email" in req.query) Object.assign(req.query, { email: normalized(req.query.email) })
  if (typeof req.query.q === "string" && ACCOUNT_LIST.test(routeOf(req).policy.path))
    req.query.q = withReadableDomains(req.query.q)
})

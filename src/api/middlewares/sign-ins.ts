import { randomUUID } from "node:crypto"
import { promisify } from "node:util"
import { asValue } from "awilix"
import { Router, type Request, type RequestHandler } from "express"
import jwt from "jsonwebtoken"
import { isRevoked, lastSignOut, type AccountTable, type SignIn } from "../../access/sign-outs"
import { jwtSecret } from "../../platform/settings/data-dir"
import { bearerClaims, sessionOf, type Claim } from "../support/identity"
import { isStorefront, routeOf, step, managerOf } from "../support/request"

const TABLES: Record<Claim, AccountTable> = { user_id: "user", customer_id: "customer" }

// A session or a token without a `since`, such as one from a plugin, uses the time when it was
// created.

function byCookie(req: Request, claim: Claim): SignIn | undefined {
  const session = sessionOf(req)
  const accountId = session?.[claim]
  if (!accountId) return undefined
  const { expires, originalMaxAge } = session.cookie
  const since = session.since?.[accountId] ?? Number(expires) - originalMaxAge
  return { id: session.id, accountId, since }
}

function byBearer(req: Request, claim: Claim): SignIn | undefined {
  const claims = bearerClaims(req, claim)
  if (!claims) return undefined
  const { jti, iat = 0, since = iat * 1000 } = claims
  return { id: jti ?? `issued at ${iat}`, accountId: claims[claim], since }
}

/**
 * Removes a revoked session or bearer token from the request, so that no later code can trust it.
 * Returns the ids of the sign-ins that are still valid.
 */
export async function dropIfRevoked(req: Request, claim: Claim): Promise<string[]> {
  const ids: string[] = []
  const hasEnded = async (signIn?: SignIn): Promise<boolean> => {
    if (!signIn) return false
    if (await isRevoked(managerOf(req), TABLES[claim], signIn)) return true
    ids.push(signIn.id)
    return false
  }
  if (await hasEnded(byBearer(req, claim))) delete req.headers.authorization
  const session = sessionOf(req)
  // The session gets a new id, because a copy of the old cookie would otherwise share the next
  // sign-in.
  if (session && (await hasEnded(byCookie(req, claim)))) {
    await promisify(session.regenerate).call(session)
  }
  return ids
}

/** The routes that end an account's sign-ins, except the caller's own. */
const PASSWORD_CHANGES = ["/store/customers/me", "/admin/password"]

export const dropRevokedSignIns = step(async (req) => {
  const ids = await dropIfRevoked(req, isStorefront(req) ? "customer_id" : "user_id")
  if (PASSWORD_CHANGES.includes(routeOf(req).policy.path))
    req.scope.register({ callersSignIns: asValue(ids) })
})

const stamp = (claim: Claim): RequestHandler =>
  step(async (req, res) => {
    const since = await lastSignOut(managerOf(req), TABLES[claim], String(req.body.email))
    const send = res.json.bind(res)
    res.json = (body) => {
      const session = sessionOf(req)
      const account = body.user ?? body.customer
      if (session && account) session.since = { ...session.since, [account.id]: since }
      if (!body.access_token) return send(body)
      const claims = { ...jwt.decode(body.access_token, { json: true }), since, jti: randomUUID() }
      return send({ ...body, access_token: jwt.sign(claims, jwtSecret()) })
    }
  })

/** Adds `since` to each new session and bearer token, so that a later sign-out can revoke it. */
export const stampSignIns = Router()
  .post(["/admin/auth", "/admin/auth/token"], stamp("user_id"))
  .post(["/store/auth", "/store/auth/token"], stamp("customer_id"))

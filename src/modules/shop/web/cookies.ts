import { parse } from "cookie"
import type { Request, Response } from "express"
import { settings } from "../../../platform/settings/settings"
import type { PageDependencies } from "../client/dependencies"

/**
 * The shop's cookies, each with the pattern that its value must match. The dashboard has other
 * cookies, so signing in to one does not sign in to the other.
 */
const PATTERNS = {
  attempt: /^[\da-f-]{36}$/,
  cart: /^cart_\w{1,60}$/,
  count: /^\d{1,10}$/,
  country: /^[a-z]{2}$/,
  /** The visitor has chosen another language than their browser's, and is not offered that one again. */
  language_chosen: /^1$/,
  /** The cart is gone, as when its region was deleted, and the shopper has not been told yet. */
  lost: /^1$/,
  /** The last of the cart's removals that a page has shown. */
  told: /^removal_\w{1,60}$/,
  token: /^[\w.-]{1,2000}$/,
}

export type CookieName = keyof typeof PATTERNS

const MONTH_MS = 30 * 86_400_000

export interface Cookies {
  get(name: CookieName): string | undefined
  /** Without a value, the cookie is removed. */
  set(name: CookieName, value?: string): void
}

/** The same cookies, with each use of them noted as a dependency of the page. */
export const trackedCookies = (cookies: Cookies, dependencies: PageDependencies): Cookies => ({
  get(name) {
    dependencies.addCookie(name, cookies.get(name))
    return cookies.get(name)
  },
  set(name, value) {
    dependencies.isShareable = false
    cookies.set(name, value)
  },
})

export function cookiesOf(req: Request, res: Response): Cookies {
  const values: Record<string, string | undefined> = parse(req.headers.cookie ?? "")
  const options = {
    httpOnly: true,
    sameSite: "lax",
    secure: settings().publicUrl.startsWith("https:"),
  } as const
  return {
    get: (name) => PATTERNS[name].exec(values[`shop_${name}`] ?? "")?.[0],
    set(name, value) {
      const key = `shop_${name}`
      if (values[key] === value) return
      values[key] = value
      if (value) res.cookie(key, value, { ...options, maxAge: MONTH_MS })
      else res.clearCookie(key, options)
    },
  }
}

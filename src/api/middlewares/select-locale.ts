import type { Request, RequestHandler } from "express"
import { canonicalLocale, LOCALE_HEADER } from "../../platform/language/locales"
import { inLocale } from "../../platform/locale"
import { routeOf } from "../support/request"
import { refusal } from "./refusals"

/** A project's route may have a `locale` parameter of its own, which is left for that route to read. */
function takeFromQuery(req: Request): string | undefined {
  const given = req.query.locale
  const locale = canonicalLocale(given)
  if (routeOf(req).policy.isThirdParty) return locale
  if (given && !locale) throw refusal("locale_invalid")
  delete req.query.locale
  return locale
}

/**
 * Runs the rest of the request in the locale that its query or its header asks for. A header that
 * names no locale is ignored, as `Accept-Language` would be.
 */
export const selectLocale: RequestHandler = (req, res, next) => {
  res.locals.locale = takeFromQuery(req) ?? canonicalLocale(req.get(LOCALE_HEADER))
  res.vary(LOCALE_HEADER)
  inLocale(res.locals.locale, () => next())
}

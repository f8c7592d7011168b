import type { Request, RequestHandler } from "express"
import { isApiPath } from "../../../access/routes"
import { clientAddress } from "../../../api/support/client-address"
import type { Context } from "../../../platform/context"
import type { Overrides } from "../../../platform/overrides"
import PageCacheService from "../../browsing/services/page-cache"
import { PublicReader } from "../client/public-reader"
import { type Cookies, cookiesOf } from "./cookies"
import { send, type ShopResponse } from "./response"

const readers = new WeakMap<Request, Promise<PublicReader>>()

/** A request asks the database for changes once, however many handlers see it. */
export function readerFor(req: Request, context: Context, cookies: Cookies): Promise<PublicReader> {
  const reader =
    readers.get(req) ?? PublicReader.open(context, clientAddress(req), cookies.get("token"))
  readers.set(req, reader)
  return reader
}

export const pageKey = (req: Request, cookies: Cookies): string =>
  `page ${cookies.get("country") ?? ""} ${req.originalUrl}`

/** The cached page, if it is still current and is right for this shopper. */
export async function cachedPage(
  req: Request,
  context: Context,
  cookies: Cookies,
): Promise<ShopResponse | undefined> {
  const { time, hasOwnPrices } = await readerFor(req, context, cookies)
  const page = context.use(PageCacheService).get<ShopResponse>(pageKey(req, cookies), time)
  return !hasOwnPrices && page?.isRightFor(cookies) ? page : undefined
}

/**
 * Sends a cached page before Medusa's middlewares run, since they would take most of its time. It
 * steps aside where a plugin or the project has a middleware for the page's address.
 */
export function sendCachedPages(context: Context): RequestHandler {
  const cache = context.use(PageCacheService)
  const overrides = context.use<Overrides>("overrides")
  return (req, res, next) => {
    if (req.method !== "GET" || isApiPath(req.path)) return next()
    const cookies = cookiesOf(req, res)
    if (!cache.has(pageKey(req, cookies)) || overrides.interceptorOf(req.path)) return next()
    cachedPage(req, context, cookies).then(
      (page) => (page ? send(req, res, page, { cookies, isCached: true }) : next()),
      // The shop's route shows the error.
      () => next(),
    )
  }
}

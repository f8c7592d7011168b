import type { Request, RequestHandler, Response } from "express"
import { clientAddress } from "../../../api/support/client-address"
import { type Context, contextOf } from "../../../platform/context"
import {
  closestLocale,
  isLanguage,
  pathPrefixOf,
  SOURCE_LOCALE,
} from "../../../platform/language/locales"
import { inLocale } from "../../../platform/locale"
import PageCacheService from "../../browsing/services/page-cache"
import { connectionFor } from "../client/connection"
import { PageDependencies } from "../client/dependencies"
import { PublicReader } from "../client/public-reader"
import { Refused, StoreApi } from "../client/store-api"
import { custom } from "../customization"
import type { Language } from "../language"
import { beginAttempt, endAttempt } from "./attempts"
import { cookiesOf, trackedCookies } from "./cookies"
import { readForm } from "./forms"
import { isForged, securityHeaders } from "./guards"
import { isShopAddress, requestedAddress, withPrefix } from "./language-paths"
import { renderPage } from "./render"
import { message, notFoundPage, type Reply, type Screen, type StreamedReply } from "./reply"
import { send, ShopResponse } from "./response"
import { openShop, urlWith, type Shop } from "./shop"
import { sendStream } from "./stream"

/**
 * The message to show for a refusal. It is the API's own, unless that is not meant for shoppers.
 */
function sentenceFor({ t }: Language, { status, message, isBusy }: Refused): string {
  if (isBusy) return t("error.busy")
  if (status === 429) return t("error.tooMany")
  // The API's messages have no full stop.
  return status >= 500 ? t("error.fault") : message.replace(/(?<=[\p{Ll}\d])$/u, ".")
}

/**
 * Runs a form's action. After a refusal the page is shown again, with the reason and the submitted
 * values.
 */
async function runAction(shop: Shop, { show, actions = {} }: Screen): Promise<Reply> {
  const name = shop.form.do ?? Object.keys(actions)[0]
  if (!Object.hasOwn(actions, name)) return notFoundPage(shop)
  beginAttempt(shop)
  try {
    const reply = await actions[name](shop)
    endAttempt(shop)
    return reply
  } catch (error) {
    if (!(error instanceof Refused)) throw error
    shop.problem = sentenceFor(shop, error)
    const reply = await show(shop)
    return "page" in reply ? { ...reply, status: reply.status ?? error.status } : reply
  }
}

async function replyTo(req: Request, res: Response, shop: Shop, screen: Screen): Promise<Reply> {
  try {
    if (req.method !== "POST") return await screen.show(shop)
    if (isForged(req)) throw new Refused(shop.t("error.forged"), 403)
    Object.assign(shop, await readForm(req, res, shop, screen))
    return await runAction(shop, screen)
  } catch (error) {
    if (!(error instanceof Refused)) console.error(`${req.method} ${req.path}:`, error)
    const refusal = error instanceof Refused ? error : new Refused("", 500)
    return message(shop.t("error.title"), sentenceFor(shop, refusal), refusal.status)
  }
}

async function renderResponse(
  shop: Shop,
  reply: Exclude<Reply, { location: string } | StreamedReply>,
  dependencies: PageDependencies,
): Promise<ShopResponse> {
  const isPage = !("body" in reply)
  const type = isPage ? "text/html" : reply.type
  const body = isPage ? await renderPage(shop, reply.page, reply.props, reply.head) : reply.body
  const head = isPage ? reply.head : undefined
  const status = isPage ? (reply.status ?? 200) : 200
  const offered = shop.marketplace.locales
  const language = isPage
    ? { locale: shop.offeredLocale, offered, address: urlWith(shop) }
    : undefined
  const headers = {
    ...securityHeaders(head),
    "Content-Type": `${type}; charset=utf-8`,
    "Cache-Control": head?.isPrivate && !head.keepsTyping ? "no-store" : "private, no-cache",
    Vary: `Accept-Encoding, Cookie${isPage && offered.length > 1 ? ", Accept-Language" : ""}`,
    ...("headers" in reply && reply.headers),
  }
  return new ShopResponse(status, headers, body, language, dependencies)
}

/** Leads from the prefix of the default language, or of one that is not offered, to the same page. */
function redirectToOffered(req: Request, res: Response, locale: string, offered: string[]): void {
  const prefix = pathPrefixOf(closestLocale(locale, offered) ?? offered[0], offered)
  // With 307, the browser sends a form again.
  const status = req.method === "POST" ? 307 : 303
  res.set("Cache-Control", "no-store").redirect(status, prefix + requestedAddress(req).address)
}

const NOT_FOUND: Screen = { show: async (shop) => notFoundPage(shop) }

async function answer(
  req: Request,
  res: Response,
  screen: Screen,
  context: Context,
): Promise<void> {
  const cookies = cookiesOf(req, res)
  const reader = await PublicReader.open(context, clientAddress(req), cookies.get("token"))
  const cache = context.use(PageCacheService)
  const key = `page ${cookies.get("country") ?? ""} ${req.originalUrl}`
  const isRead = req.method !== "POST"
  const cached =
    isRead && !reader.hasOwnPrices ? cache.get<ShopResponse>(key, reader.time) : undefined
  if (cached?.isRightFor(cookies)) return send(req, res, cached, { cookies, isCached: true })

  const { locales: offered, pathsWithoutOriginal } = await reader.readLocales()
  const { locale: named, address } = requestedAddress(req)
  const isOffered = !named || offered.indexOf(named) > 0
  if (!isOffered && isLanguage(named) && isShopAddress(address))
    return redirectToOffered(req, res, named, offered)
  const locale = (isOffered && named) || offered[0]

  const shareable = await inLocale(locale, async () => {
    const dependencies = new PageDependencies()
    const api = new StoreApi(connectionFor(req), reader, dependencies, cookies.get("token"))
    const tracked = trackedCookies(cookies, dependencies)
    const shop = await openShop(req, context, custom.languageIn(locale), api, tracked)
    shop.pathsWithoutOriginal = pathsWithoutOriginal
    const reply = await replyTo(req, res, shop, isOffered ? screen : NOT_FOUND)
    if ("location" in reply) {
      const location = withPrefix(shop.pathPrefix, reply.location)
      return res.set("Cache-Control", "no-store").redirect(303, location)
    }
    if ("chunks" in reply) return sendStream(req, res, reply)

    const response = await renderResponse(shop, reply, dependencies)
    send(req, res, response, { cookies, isCached: false })
    const isPublic = isRead && response.status === 200 && !("head" in reply && reply.head.isPrivate)
    return isPublic && dependencies.isShareable ? response : undefined
  })
  if (shareable) cache.set(key, shareable, reader.time)
}

/**
 * Makes a screen's request handler. If not even the error page can be rendered, it answers in plain
 * text. A handler that runs before the request has a scope needs a `context`.
 */
export const serve =
  (screen: Screen, context?: Context): RequestHandler =>
  (req, res) =>
    answer(req, res, screen, context ?? contextOf(req.scope.cradle)).catch((error) => {
      if (!(error instanceof Refused)) console.error(`${req.method} ${req.path}:`, error)
      const refusal = error instanceof Refused ? error : new Refused("", 500)
      if (!res.headersSent)
        res
          .status(refusal.status)
          .type("text")
          .set(securityHeaders())
          .send(
            sentenceFor(custom.languageIn(requestedAddress(req).locale ?? SOURCE_LOCALE), refusal),
          )
    })

export const serveNotFound = serve(NOT_FOUND)

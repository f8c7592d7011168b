import { type RequestHandler, Router } from "express"
import type { Context } from "../../../platform/context"
import type { Overrides } from "../../../platform/overrides"
import { settings } from "../../../platform/settings/settings"
import { splitPrefix } from "../web/language-paths"
import type { Screen } from "../web/reply"
import { serve } from "../web/serve"
import { home } from "./home"
import { category, search } from "./listing"
import { product } from "./product"
import { store } from "./stores"

/** The screens that get most of the shop's traffic, the busiest first. */
export const CATALOGUE: Record<string, Screen> = {
  "/products/:handle": product,
  "/stores/:handle": store,
  "/search": search,
  "/categories/:handle": category,
  "/": home,
}

/**
 * Shows the catalogue's screens before Medusa's middlewares run, since the shop uses nothing that
 * they add. It steps aside where a plugin or the project has a middleware for the page's address,
 * with or without its language's prefix.
 */
export function showCatalogueEarly(context: Context): RequestHandler {
  const overrides = context.use<Overrides>("overrides")
  const router = Router()
  for (const [path, screen] of Object.entries(settings().shop ? CATALOGUE : {}))
    router.get(path, serve(screen, context))
  return (req, res, next) => {
    if (req.method !== "GET" || overrides.interceptorOf(req.path)) return next()
    const { url } = req
    const { locale, address } = splitPrefix(url)
    const leave = (): void => {
      req.url = url
      next()
    }
    req.url = address
    if (locale && overrides.interceptorOf(req.path)) return leave()
    // After an error, such as a malformed address, the shop's own route gives the refusal.
    router(req, res, leave)
  }
}

import compression from "compression"
import { Router, type RequestHandler } from "express"
import { isApiPath } from "../../../access/routes"
import type { Overrides } from "../../../platform/overrides"
import { settings } from "../../../platform/settings/settings"
import { googleFeed } from "../feed/google"
import { account, addresses, claimOrders } from "../screens/account"
import { cart } from "../screens/cart"
import { CATALOGUE } from "../screens/catalogue"
import { checkout } from "../screens/checkout"
import { country } from "../screens/country"
import { favourites, favouriteState } from "../screens/favourites"
import { legalPage } from "../screens/home"
import { suggestions } from "../screens/listing"
import { payment, paymentReturn } from "../screens/payment"
import { invoice, purchase } from "../screens/purchase"
import { forgotPassword, resetPassword, signIn, signUp } from "../screens/sign-in"
import { robots, sitemap, sitemapIndex } from "../screens/sitemap"
import { stores } from "../screens/stores"
import { ASSETS, sendAsset } from "../web/assets"
import { isShopAddress, splitPrefix } from "../web/language-paths"
import type { Screen } from "../web/reply"
import { serve, serveNotFound } from "../web/serve"

/** The screens that mailed links lead to. They are served even if the shop is off. */
const AFTER_SALE: Record<string, Screen> = {
  "/orders/:id": purchase,
  "/orders/:id/invoices/:invoice_id": invoice,
}

const SCREENS: Record<string, Screen> = {
  ...CATALOGUE,
  "/search/suggestions": suggestions,
  "/stores": stores,
  "/pages/:name": legalPage,
  "/country": country,
  "/cart": cart,
  "/checkout": checkout,
  "/checkout/payment": payment,
  "/checkout/return": paymentReturn,
  "/account": account,
  "/account/addresses": addresses,
  "/account/favourites": favourites,
  "/account/favourites/state": favouriteState,
  "/account/claim-orders": claimOrders,
  "/account/sign-in": signIn,
  "/account/sign-up": signUp,
  "/account/forgot-password": forgotPassword,
  "/account/reset-password": resetPassword,
  "/robots.txt": robots,
  "/sitemap.xml": sitemapIndex,
  "/sitemaps/:kind-:number(\\d+).xml": sitemap,
  ...AFTER_SALE,
}

/**
 * Routes an address with a language's prefix as the same address without. A project's routes have
 * had their turn at the full address, and its routes and middlewares for the page now get theirs.
 */
const routeWithoutPrefix: RequestHandler = (req, res, next) => {
  const { locale, address } = splitPrefix(req.url)
  if (!locale || !isShopAddress(address)) return next()
  req.url = address
  const overrides = req.scope.resolve<Overrides>("overrides")
  if (overrides.interceptorOf(req.path, req.method)) req.app.locals.guardedRoutes(req, res, next)
  else next()
}

export default function shopRoutes(): Router {
  const { shop } = settings()
  const router = Router().get(ASSETS, compression(), sendAsset).use(routeWithoutPrefix)
  for (const [path, screen] of Object.entries(shop ? SCREENS : AFTER_SALE)) {
    router.get(path, serve(screen))
    if (screen.actions) router.post(path, serve(screen))
  }
  if (!shop) return router.get("/", (_req, res) => res.redirect("/app/"))

  router.get("/feeds/google.xml", googleFeed)
  return router.get(/^\//, (req, res, next) =>
    isApiPath(req.path) || !req.accepts("html") ? next() : serveNotFound(req, res, next),
  )
}

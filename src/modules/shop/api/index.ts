import compression from "compression"
import { Router } from "express"
import { isApiPath } from "../../../access/routes"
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
import { notFoundPage, type Screen } from "../web/reply"
import { serve } from "../web/serve"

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

export default function shopRoutes(): Router {
  const { shop } = settings()
  const router = Router().get(ASSETS, compression(), sendAsset)
  for (const [path, screen] of Object.entries(shop ? SCREENS : AFTER_SALE)) {
    router.get(path, serve(screen))
    if (screen.actions) router.post(path, serve(screen))
  }
  if (!shop) return router.get("/", (_req, res) => res.redirect("/app/"))

  router.get("/feeds/google.xml", googleFeed)
  const notFound = serve({ show: async (shop) => notFoundPage(shop) })
  return router.get(/^\//, (req, res, next) =>
    isApiPath(req.path) || !req.accepts("html") ? next() : notFound(req, res, next),
  )
}

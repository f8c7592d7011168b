import type { ReactElement } from "react"
import { route } from "../client/store-api"
import { uploadPath } from "../products"
import { param, urlWith, useShop, type Shop } from "../web/shop"
import { Icon } from "./icon"
import { LanguageStrip } from "./languages"
import { Picture } from "./picture"

/** The link to the choice of country. A token travels beside the return path, under its own name. */
function countryLink(shop: Shop): string {
  if (shop.url.pathname === "/country") return urlWith(shop)
  const token = param(shop, "token")
  const back = urlWith(shop, { token: undefined, address: undefined })
  return route`/country?back=${back}` + (token ? route`&token=${token}` : "")
}

/** A header without search and categories, for the checkout and for pages that a mailed link opens. */
export function QuietHeader(): ReactElement {
  const shop = useShop()
  const { t, marketplace, country, currency, url, api } = shop
  const [href, icon, word] = url.pathname.startsWith("/checkout")
    ? (["/cart", "bag", "nav.cart"] as const)
    : api.token
      ? (["/account", "person", "nav.account"] as const)
      : (["/search", "bag", "cart.continue"] as const)
  return (
    <header className="top">
      <LanguageStrip />
      <div className="wrap quiet-bar">
        <a className="brand" href="/">
          {uploadPath(marketplace.logo) && <Picture url={marketplace.logo} sizes="120px" isEager />}
          <span>{marketplace.name}</span>
        </a>
        {country && (
          <a className="with-icon place" href={countryLink(shop)}>
            <Icon name="place" />
            {t("country.current", {
              country: shop.countryName(country),
              currency: currency.toUpperCase(),
            })}
          </a>
        )}
        <a className="with-icon" href={href}>
          <Icon name={icon} />
          {t(word)}
        </a>
      </div>
    </header>
  )
}

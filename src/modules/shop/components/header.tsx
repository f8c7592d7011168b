import type { ReactElement } from "react"
import { settings } from "../../../platform/settings/settings"
import { route } from "../client/store-api"
import { categoryLink, uploadPath } from "../products"
import { urlWith, param, useShop } from "../web/shop"
import { sellerSignUpLink } from "./footer"
import { Icon } from "./icon"
import { LanguageStrip, LanguageSwitch } from "./languages"
import { Picture } from "./picture"
import { NEW_VISITOR, ShopperLinks } from "./shopper-links"

function Brand(): ReactElement {
  const { marketplace } = useShop()
  return (
    <>
      {uploadPath(marketplace.logo) && <Picture url={marketplace.logo} sizes="120px" isEager />}
      <span>{marketplace.name}</span>
    </>
  )
}

export function SearchBox({
  action,
  label,
  suggests,
}: {
  action: string
  label: string
  suggests?: boolean
}): ReactElement {
  const shop = useShop()
  return (
    <form
      className="search"
      role="search"
      aria-label={label}
      action={action}
      data-suggest={suggests ? shop.t("search.suggestions") : undefined}
    >
      <input
        type="search"
        name="q"
        aria-label={label}
        placeholder={label}
        maxLength={500}
        autoComplete="off"
        defaultValue={shop.url.pathname === action ? param(shop, "q") : ""}
      />
      <button aria-label={shop.t("search.label")}>
        <Icon name="search" />
      </button>
    </form>
  )
}

export function Header(): ReactElement {
  const shop = useShop()
  const { t, country, currency, categories, url } = shop
  if (!settings().shop) {
    return (
      <header className="top">
        <LanguageStrip />
        <div className="wrap bar">
          <span className="brand">
            <Brand />
          </span>
        </div>
      </header>
    )
  }

  const links = [
    ["/search", t("nav.all")],
    ...categories.slice(0, 12).map((each) => [categoryLink(each), each.name]),
    ["/stores", t("nav.stores")],
  ]
  return (
    <header className="top">
      <div className="strip">
        <div className="wrap">
          {country && (
            <a
              href={
                url.pathname === "/country"
                  ? urlWith(shop)
                  : route`/country?back=${urlWith(shop, { token: undefined })}`
              }
            >
              <Icon name="place" />
              {t("country.current", {
                country: shop.countryName(country),
                currency: currency.toUpperCase(),
              })}
            </a>
          )}
          <LanguageSwitch />
          <a href={sellerSignUpLink(shop)}>{t("nav.sell")}</a>
        </div>
      </div>
      <div className="wrap bar">
        <a className="brand" href="/">
          <Brand />
        </a>
        <SearchBox action="/search" label={t("search.placeholder")} suggests />
        <ShopperLinks t={t} {...NEW_VISITOR} />
      </div>
      <nav className="wrap sections" aria-label={t("nav.browse")}>
        {links.map(([href, name]) => (
          <a
            key={href}
            href={href}
            aria-current={href === url.pathname && !url.search ? "page" : undefined}
          >
            {name}
          </a>
        ))}
      </nav>
    </header>
  )
}

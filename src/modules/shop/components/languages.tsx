import type { ReactElement } from "react"
import { directionOf, localeName, pathPrefixOf } from "../../../platform/language/locales"
import { memoize } from "../../../platform/language/memoize"
import type { Language } from "../language"
import { urlWith, useShop } from "../web/shop"
import { Icon } from "./icon"

/** With more languages than this, the switch is a menu. */
const MAX_IN_A_ROW = 4

const nameOf = memoize((locale: string) => localeName(locale))

/** Links to this page, with its query, in each of the marketplace's languages. */
export function LanguageSwitch(): ReactElement | null {
  const shop = useShop()
  const { locales } = shop.marketplace
  if (locales.length < 2) return null
  const links = locales.map((locale) => (
    <a
      key={locale}
      href={pathPrefixOf(locale, locales) + urlWith(shop)}
      hrefLang={locale}
      lang={locale}
      aria-current={locale === shop.offeredLocale || undefined}
    >
      {nameOf(locale)}
    </a>
  ))
  return (
    <nav className="languages" aria-label={shop.t("language.label")}>
      <Icon name="globe" />
      {locales.length > MAX_IN_A_ROW ? (
        <details>
          <summary>{nameOf(shop.offeredLocale)}</summary>
          <div className="menu">{links}</div>
        </details>
      ) : (
        links
      )}
    </nav>
  )
}

/** The strip above a header that has nothing else to put there. */
export function LanguageStrip(): ReactElement | null {
  if (useShop().marketplace.locales.length < 2) return null
  return (
    <div className="strip">
      <div className="wrap">
        <LanguageSwitch />
      </div>
    </div>
  )
}

interface OfferProps {
  /** The offered language, which the offer is written in. */
  language: Language
  /** This page's address in the offered language. */
  there: string
  /** This page's own address. */
  here: string
}

export function LanguageOffer({
  language: { t, offeredLocale: locale },
  there,
  here,
}: OfferProps): ReactElement {
  return (
    <aside
      className="language-offer"
      lang={locale}
      dir={directionOf(locale)}
      aria-label={t("language.offer")}
    >
      <span dir="auto">{t("language.offer")}</span>
      <a className="button dark small" href={there} hrefLang={locale}>
        {nameOf(locale)}
      </a>
      <a href={here}>{t("language.decline")}</a>
    </aside>
  )
}

import type { ReactElement } from "react"
import { settings } from "../../../platform/settings/settings"
import { LEGAL_PAGES } from "../../../types/marketplace"
import { FAVOURITES_PATH, hasFavourites } from "../favourites"
import { useShop, type Shop } from "../web/shop"

/** The dashboard's sign-up for stores, in this page's language. */
export const sellerSignUpLink = ({ offeredLocale }: Shop): string =>
  `/app/login?locale=${offeredLocale}#sell`

export function Footer(): ReactElement {
  const shop = useShop()
  const { t, marketplace } = shop
  const { name, description, support_email } = marketplace
  const support = support_email ? [[`mailto:${support_email}`, support_email]] : []
  const legal = LEGAL_PAGES.filter((page) => marketplace[page]).map((page) => [
    `/pages/${page}`,
    t(`page.${page}`),
  ])
  const columns: [title: string, links: string[][]][] = settings().shop
    ? [
        [
          t("nav.shopping"),
          [
            ["/search", t("nav.all")],
            ["/stores", t("nav.stores")],
            ["/account", t("nav.account")],
            ...(hasFavourites(shop) ? [[FAVOURITES_PATH, t("favourites.title")]] : []),
          ],
        ],
        [
          t("nav.selling"),
          [
            [sellerSignUpLink(shop), t("nav.sell")],
            ["/app/", t("nav.vendors")],
          ],
        ],
        [t("nav.help"), [...legal, ...support]],
      ]
    : [[t("nav.help"), support]]

  return (
    <footer className="bottom">
      <div className="wrap">
        <div className="about">
          <p className="brand">{name}</p>
          {description && (
            <p className="clamp" dir="auto">
              {description}
            </p>
          )}
        </div>
        {columns
          .filter(([, links]) => links.length)
          .map(([title, links]) => (
            <nav key={title} aria-label={title}>
              <h2>{title}</h2>
              {links.map(([href, text]) => (
                <a key={href} href={href}>
                  {text}
                </a>
              ))}
            </nav>
          ))}
      </div>
    </footer>
  )
}

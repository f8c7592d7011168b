import type { PropsWithChildren, ReactElement } from "react"
import { settings } from "../../../platform/settings/settings"
import { isWebAddress, publicPicture, uploadPath } from "../products"
import { assetUrl } from "../web/assets"
import { alternatesOf, pageNumber, param, publicUrlOf, useShop } from "../web/shop"
import { WORDS, type Word } from "../words"
import { Notice } from "./basics"
import { Footer } from "./footer"
import { Header } from "./header"
import { QuietHeader } from "./quiet-header"
import { Slot } from "./slot"

/** A page's metadata, and how the page may be indexed and cached. */
export interface Head {
  /** The home page has no title, and shows only the marketplace's name. */
  title?: string
  description?: string | null
  /** The canonical path, if it differs from the requested path. */
  path?: string
  picture?: string | null
  /** JSON-LD. */
  data?: object
  /** The browser scripts that the page needs besides `shop.js`. */
  scripts?: ("product.js" | "filters.js" | "favourites.js" | "purchase.js")[]
  /** Tells search engines not to index the page. */
  isUnlisted?: boolean
  /** The page belongs to one visitor, so it is neither indexed nor cached. */
  isPrivate?: boolean
  /** Lets the browser cache a private page, so that the back button restores what was typed. */
  keepsTyping?: boolean
  hasCardForm?: boolean
  /** The page gets the header without search and categories, as does any page with a token. */
  isQuiet?: boolean
}

function Meta({
  title,
  description,
  path,
  picture,
  data,
  isUnlisted,
  isPrivate,
}: Head): ReactElement {
  const shop = useShop()
  const { name, logo } = shop.marketplace
  const number = pageNumber(shop)
  const address = `${path ?? shop.url.pathname}${number > 1 ? `?page=${number}` : ""}`
  const url = publicUrlOf(shop, address)
  const summary = description?.replace(/\s+/g, " ").slice(0, 200)
  const image = [picture, logo].find(isWebAddress)
  return (
    <>
      <title>{title ? `${title} · ${name}` : name}</title>
      {isUnlisted || isPrivate ? (
        <meta name="robots" content="noindex" />
      ) : (
        <>
          <link rel="canonical" href={url} />
          {alternatesOf(shop, address).map(({ hreflang, href }) => (
            <link key={hreflang} rel="alternate" hrefLang={hreflang} href={href} />
          ))}
          {summary && <meta name="description" content={summary} />}
          <meta property="og:site_name" content={name} />
          <meta property="og:type" content={data ? "product" : "website"} />
          <meta property="og:title" content={title ?? name} />
          <meta property="og:url" content={url} />
          {summary && <meta property="og:description" content={summary} />}
          {image && <meta property="og:image" content={publicPicture(image)} />}
        </>
      )}
      {/* Escaping "<" keeps any text in the data from closing the script element. */}
      {data && (
        <script
          type="application/ld+json"
          dangerouslySetInnerHTML={{ __html: JSON.stringify(data).replaceAll("<", "\\u003c") }}
        />
      )}
    </>
  )
}

/** Shows why the form was refused, or else the flash message that the URL names. */
function Notices(): ReactElement | null {
  const shop = useShop()
  if (shop.problem) return <Notice kind="problem">{shop.problem}</Notice>
  const word = `said.${param(shop, "said")}`
  if (!Object.hasOwn(WORDS, word) || shop.problem === "") return null
  return (
    <Notice kind={/unpaid|dropped/.test(word) ? "warning" : "success"}>
      {shop.t(word as Word)}
    </Notice>
  )
}

export function Document({ head, children }: PropsWithChildren<{ head: Head }>): ReactElement {
  const shop = useShop()
  const { marketplace, locale, direction, pathPrefix, t } = shop
  const isQuiet = settings().shop && (head.isQuiet || (head.isPrivate && param(shop, "token")))
  const icon = uploadPath(marketplace.logo)
  return (
    <html lang={locale} dir={direction} data-path-prefix={pathPrefix || undefined}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <Meta {...head} />
        <link rel="icon" href={icon ? `${icon}?width=160` : assetUrl("icon.svg", marketplace)} />
        <link rel="stylesheet" href={assetUrl("shop.css", marketplace)} />
        <script type="module" src={assetUrl("shop.js", marketplace)} />
        {head.scripts?.map((name) => (
          <script key={name} type="module" src={assetUrl(name, marketplace)} />
        ))}
        {head.hasCardForm && (
          <>
            <script defer src="https://js.stripe.com/v3/" />
            <script type="module" src={assetUrl("payment.js", marketplace)} />
          </>
        )}
      </head>
      <body>
        <a className="skip" href="#content">
          {t("nav.skip")}
        </a>
        {isQuiet ? <QuietHeader /> : <Header />}
        <main id="content" className="wrap">
          <Slot name="header.after" />
          <Notices />
          {children}
          <Slot name="footer.before" />
        </main>
        <Footer />
      </body>
    </html>
  )
}

// The shop's code and a project's pages use the addresses of the default language. A language's prefix
// is taken off a request's address here, and is put on the links of the answer.
import type { Request } from "express"
import { canonicalLocale } from "../../../platform/language/locales"

/** The addresses that exist in each language. The dashboard, the API and files have only one. */
const SHOP_ADDRESS =
  /^\/(?:(?:account|cart|categories|checkout|country|feeds|orders|pages|products|search|sitemap\.xml|sitemaps|stores)(?:[/?#]|$)|[?#]|$)/i

/** The dashboard is at `/app`, which also has the form of a language's code. */
const PREFIX = /^\/(?!app\b)([a-z]{2,3}(?:-[a-z\d]{2,4}){0,2})(?=[/?]|$)/i

export interface SplitAddress {
  /** The locale that the prefix names, which the marketplace may not offer. */
  locale?: string
  /** The path and the query without the prefix. */
  address: string
}

export function splitPrefix(address: string): SplitAddress {
  const [prefix, code] = PREFIX.exec(address) ?? []
  const locale = canonicalLocale(code)
  if (!prefix || !locale) return { address }
  return { locale, address: address.slice(prefix.length).replace(/^(?!\/)/, "/") }
}

/** The address that the visitor asked for. A proxy may send it with a scheme and a host. */
export const requestedAddress = ({ originalUrl }: Request): SplitAddress =>
  splitPrefix(originalUrl.replace(/^[^/]*\/\/[^/]*(?=\/)/, ""))

export const isShopAddress = (address: string): boolean => SHOP_ADDRESS.test(address)

/** Puts a language's prefix before one of the shop's addresses. Any other address stays as it is. */
export const withPrefix = (prefix: string, address: string): string =>
  prefix && isShopAddress(address) ? prefix + address : address

/**
 * Keeps the links and forms of a rendered page in its language, also those of a project's slots and
 * pages. A link that names a language with `hreflang` stays as it is. React escapes quotes and
 * angle brackets in texts and values, so only real attributes can match.
 */
export const withPrefixedLinks = (prefix: string, html: string): string =>
  html.replace(/<(?:a|button|form|link) [^>]*>/g, (tag) =>
    tag.includes(' hrefLang="')
      ? tag.replace(' hrefLang="', ' hreflang="')
      : tag.replace(
          /( (?:href|action|formAction)=")([^"]*)/g,
          (_, name, address) => name + withPrefix(prefix, address),
        ),
  )

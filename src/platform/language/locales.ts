/** The request header that asks for content and messages in a language. */
export const LOCALE_HEADER = "x-medusa-locale"

/** The language that the messages are defined in. */
export const SOURCE_LOCALE = "en"

/**
 * Returns a locale in its standard spelling, such as "de-CH" for "de_ch", or undefined if the text
 * is not a language with an optional script and region.
 */
export function canonicalLocale(text: unknown): string | undefined {
  const isLocale = /^[a-z]{2,3}([-_][a-z]{4})?([-_]([a-z]{2}|\d{3}))?$/i
  if (typeof text !== "string" || !isLocale.test(text)) return undefined
  return Intl.getCanonicalLocales(text.replaceAll("_", "-"))[0]
}

/** "de" for "de-CH". */
export const languageOfLocale = (locale: string): string => locale.split("-")[0]

/** The server's own addresses, and the codes that stand for no particular language. */
const RESERVED_CODES = ["api", "app", "mis", "mul", "und", "zxx"]

const languageNames = new Intl.DisplayNames("en", { type: "language", fallback: "none" })

/** Whether a locale in its standard spelling names a language. "faq" has the form of a code, but names none. */
export const isLanguage = (locale: string): boolean =>
  !RESERVED_CODES.includes(languageOfLocale(locale)) && Boolean(languageNames.of(locale))

/** Picks the offered locale that equals the wanted one, or else the first of the same language. */
export const closestLocale = (wanted: string, offered: readonly string[]): string | undefined =>
  offered.find((locale) => locale === wanted) ??
  offered.find((locale) => languageOfLocale(locale) === languageOfLocale(wanted))

/** A language's name in that language, or in `reader`'s: "Deutsch", or "German". */
export function localeName(locale: string, reader = locale): string {
  const name = new Intl.DisplayNames(reader, { type: "language" }).of(locale) ?? locale
  return name.charAt(0).toLocaleUpperCase(reader) + name.slice(1)
}

const RIGHT_TO_LEFT_SCRIPTS = ["Adlm", "Arab", "Hebr", "Nkoo", "Rohg", "Syrc", "Thaa"]

/** The value of HTML's `dir` attribute. Browsers do not agree on an API for this. */
export const directionOf = (locale: string): "ltr" | "rtl" =>
  RIGHT_TO_LEFT_SCRIPTS.includes(new Intl.Locale(locale).maximize().script ?? "") ? "rtl" : "ltr"

/** What the shop's addresses start with in one of the offered locales: "/de", or "" for the first. */
export const pathPrefixOf = (locale: string, offered: readonly string[]): string =>
  offered.indexOf(locale) > 0 ? `/${locale.toLowerCase()}` : ""

let readChosenLocale = (): string | undefined => undefined

/** The server reads the locale from the work in hand, and the dashboard from the user's store. */
export function readLocaleWith(read: () => string | undefined): void {
  readChosenLocale = read
}

/** The locale that `t` and `formats` write in. */
export const currentLocale = (): string => readChosenLocale() ?? SOURCE_LOCALE

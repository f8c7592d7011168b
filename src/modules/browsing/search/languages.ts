// Which stemmer reads which text, and how one `tsvector` keeps a product's languages apart.
import type { QueryConfig } from "pg"
import { closestLocale, languageOfLocale } from "../../../platform/language/locales"
import { settings } from "../../../platform/settings/settings"

/** The text search configurations that every supported version of PostgreSQL has, by language. */
const STEMMERS: Record<string, string | undefined> = {
  ar: "arabic",
  ca: "catalan",
  da: "danish",
  de: "german",
  el: "greek",
  en: "english",
  es: "spanish",
  eu: "basque",
  fi: "finnish",
  fr: "french",
  ga: "irish",
  hi: "hindi",
  hu: "hungarian",
  hy: "armenian",
  id: "indonesian",
  it: "italian",
  lt: "lithuanian",
  nb: "norwegian",
  ne: "nepali",
  nl: "dutch",
  nn: "norwegian",
  no: "norwegian",
  pt: "portuguese",
  ro: "romanian",
  ru: "russian",
  sr: "serbian",
  sv: "swedish",
  ta: "tamil",
  tr: "turkish",
  yi: "yiddish",
}

export const NO_STEMMER = "simple"

export const stemmerOf = (locale: string): string =>
  STEMMERS[languageOfLocale(locale)] ?? NO_STEMMER

/** The languages that write a compound as one word. */
const COMPOUNDING = "af da de et fi fo fy gsw hu is lb nb nl nn no sv".split(" ")

/** How a text is indexed, and how a query is compared with that text. */
export interface Language {
  stemmer: string
  isCompounding: boolean
  /** What the lexemes of the text's words begin with. Empty for an original. */
  wordTag: string
  /** What the lexemes of the text's stems begin with. Empty for the stems of `SEARCH_LANGUAGE`. */
  stemTag: string
}

const isCompounding = (locale: string): boolean => COMPOUNDING.includes(languageOfLocale(locale))

function languageOfSetting(): Language {
  const stemmer = settings().searchLanguage
  const isCompounding = COMPOUNDING.some((language) => STEMMERS[language] === stemmer)
  return { stemmer, isCompounding, wordTag: "", stemTag: "" }
}

function languageOfOriginal(locale: string): Language {
  const stemmer = stemmerOf(locale)
  const stemTag = stemmer === settings().searchLanguage ? "" : `~${stemmer}:`
  return { stemmer, isCompounding: isCompounding(locale), wordTag: "", stemTag }
}

export function languageOfTranslation(locale: string): Language {
  const tag = `@${locale.slice(0, 20)}:`
  const stemmer = stemmerOf(locale)
  return { stemmer, isCompounding: isCompounding(locale), wordTag: tag, stemTag: tag }
}

/** The locales that decide the language of originals. */
export interface StoreLocales {
  /** Null while the operator has chosen no languages. */
  chosen_locales: string[] | null
  /** The locales that the stores in question have chosen for themselves. */
  own_locales: string[]
}

export const CHOSEN_LOCALES = "(SELECT markethall_chosen_locales FROM store WHERE is_default)"

const distinct = (languages: Language[]): Language[] => [
  ...new Map(languages.map((language) => [JSON.stringify(language), language])).values(),
]

/**
 * The languages in which one store's originals are indexed. `SEARCH_LANGUAGE` applies to every store
 * until the operator chooses languages.
 */
export const languagesOfStore = ({ chosen_locales, own_locales }: StoreLocales): Language[] =>
  chosen_locales
    ? [languageOfOriginal(own_locales.at(0) ?? chosen_locales[0])]
    : distinct([languageOfSetting(), ...own_locales.map(languageOfOriginal)])

export interface MarketplaceLocales extends StoreLocales {
  offered_locales: string[]
}

export const MARKETPLACE_LOCALES_SQL: QueryConfig = {
  name: "search locales",
  text: `
    SELECT ${CHOSEN_LOCALES} AS chosen_locales, markethall_locales() AS offered_locales,
      ARRAY(SELECT DISTINCT markethall_own_locale FROM store WHERE markethall_own_locale IS NOT NULL) AS own_locales`,
}

/** The languages in which a query is read. */
export interface QueryLanguages {
  /** The shopper's language first, and then the language of every store. */
  languages: Language[]
  /** The locale whose translations are searched, together with those of its language. */
  locale?: string
}

export function queryLanguages(locales: MarketplaceLocales, asked?: string): QueryLanguages {
  const locale = asked && closestLocale(asked, locales.offered_locales)
  const originals = [
    ...languagesOfStore({ ...locales, own_locales: [] }),
    ...locales.own_locales.map(languageOfOriginal),
  ]
  if (!locale) return { languages: distinct(originals) }
  // A marketplace that has chosen no languages has one, whose stop words are the setting's.
  const translations = [locale, languageOfLocale(locale)].map(languageOfTranslation)
  const languages = locales.chosen_locales
    ? [...translations, ...originals]
    : [...originals, ...translations]
  return { languages: distinct(languages), locale }
}

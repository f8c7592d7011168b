// Chooses the dashboard's language. The dashboard's files call `t` as they load, so this file runs
// before them, imports none of them, and a change of language reloads the page.
import { setTranslations } from "../../platform/language/catalogue"
import {
  canonicalLocale,
  closestLocale,
  currentLocale,
  directionOf,
  languageOfLocale,
  readLocaleWith,
  SOURCE_LOCALE,
} from "../../platform/language/locales"
import type { Marketplace } from "../../types/marketplace"

/** The locales that the server has messages for. The server embeds this list in the HTML. */
const WITH_MESSAGES: string[] = JSON.parse(
  document.getElementById("translated-locales")?.textContent ?? "[]",
)

const hasMessages = (locale: string): boolean =>
  WITH_MESSAGES.includes(locale) || WITH_MESSAGES.includes(languageOfLocale(locale))

/** The locales that Markethall's own texts exist in. */
export const TRANSLATED_LOCALES = [...new Set([SOURCE_LOCALE, ...WITH_MESSAGES])]

export const isTranslated = (locale: string): boolean =>
  languageOfLocale(locale) === SOURCE_LOCALE || hasMessages(locale)

/** Gives undefined for any failure, because the dashboard has to start in some language. */
const read = <Answer>(path: string): Promise<Answer | undefined> =>
  fetch(path)
    .then((answer) => (answer.ok ? answer.json() : undefined))
    .catch(() => undefined)

const readUsersLocale = async (): Promise<string | undefined> =>
  (await read<{ locale: string }>("/admin/dashboard-locale"))?.locale

/** The language of the shop's page that linked here, or else the browser's, or else the marketplace's. */
async function readVisitorsLocale(): Promise<string | undefined> {
  const linked = canonicalLocale(new URLSearchParams(location.search).get("locale"))
  const browsers = navigator.languages
    .map((wanted) => closestLocale(wanted, TRANSLATED_LOCALES))
    .find(Boolean)
  return (
    linked ??
    browsers ??
    (await read<{ marketplace: Marketplace }>("/store/marketplace"))?.marketplace.locales[0]
  )
}

export async function loadLanguage(): Promise<void> {
  const locale = (await readUsersLocale()) ?? (await readVisitorsLocale()) ?? SOURCE_LOCALE
  const messages =
    hasMessages(locale) && (await read<Record<string, string>>(`/app/messages/${locale}.json`))
  if (messages) setTranslations({ [locale]: messages })
  readLocaleWith(() => locale)
  Object.assign(document.documentElement, { lang: locale, dir: directionOf(locale) })
}

/** Call this after a save that may have changed the user's own language. */
export async function reloadIfLanguageChanged(): Promise<void> {
  const locale = await readUsersLocale()
  if (locale && locale !== currentLocale()) location.reload()
}

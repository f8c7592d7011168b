// The locale of the server's work in hand, which `t` and `formats` write in.
import { AsyncContext } from "./async-context"
import { readLocaleWith } from "./language/locales"

const chosen = new AsyncContext<string>()

/** The locale that the request or an enclosing `inLocale` asked for. Undefined if none did. */
export const askedLocale = (): string | undefined => chosen.get()

/** Runs work in a locale. With undefined, the work runs as if no locale had been asked for. */
export const inLocale = <Result>(locale: string | undefined, work: () => Result): Result =>
  chosen.run(locale, work)

readLocaleWith(askedLocale)

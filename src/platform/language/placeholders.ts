import { IntlMessageFormat } from "intl-messageformat"
import { SOURCE_LOCALE } from "./locales"

type Elements = ReturnType<IntlMessageFormat["getAst"]>

const LITERAL = 0

const namesIn = (elements: Elements): string[] =>
  elements.flatMap((element) => [
    ...("value" in element && element.type !== LITERAL ? [element.value] : []),
    ...("options" in element ? Object.values(element.options) : []).flatMap(({ value }) =>
      namesIn(value),
    ),
  ])

/** The names of the values that a message uses, sorted. Throws if the message is not in ICU syntax. */
export function placeholdersOf(message: string): string[] {
  const parsed = new IntlMessageFormat(message, SOURCE_LOCALE, undefined, { ignoreTag: true })
  return [...new Set(namesIn(parsed.getAst()))].sort()
}

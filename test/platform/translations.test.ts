import fs from "node:fs"
import { IntlMessageFormat } from "intl-messageformat"
import { placeholdersOf } from "../../src/platform/language/placeholders"

const read = (file) => JSON.parse(fs.readFileSync(`data/messages/${file}`, "utf8"))

// `npm run docs:check` fails unless this file has exactly the messages that the code defines.
const english = read("en.json")

/** The cases of each `select`, which are chosen by data and so must not be translated. */
function casesOf(message) {
  const casesIn = (elements) =>
    elements.flatMap(({ value, options = {}, pluralType }) =>
      Object.entries(options).flatMap(([name, option]) => [
        ...(!pluralType || name.startsWith("=") ? [`${value}: ${name}`] : []),
        ...casesIn(option.value),
      ]),
    )
  const parsed = new IntlMessageFormat(message, "en", undefined, { ignoreTag: true })
  return [...new Set(casesIn(parsed.getAst()))].sort()
}

function shapeOf(message) {
  try {
    return [...placeholdersOf(message), ...casesOf(message)].join(", ")
  } catch {
    return "not in ICU syntax"
  }
}

test("German, French and Spanish are shipped", () => {
  expect(fs.readdirSync("data/messages").sort()).toEqual([
    "de.json",
    "en.json",
    "es.json",
    "fr.json",
  ])
})

describe.each(["de.json", "es.json", "fr.json"])("%s", (file) => {
  const translated = read(file)

  test("has every key of the English catalogue, and no other", () => {
    expect(Object.keys(english).filter((key) => !translated[key])).toEqual([])
    expect(Object.keys(translated).filter((key) => !english[key])).toEqual([])
  })

  test("has the placeholders and the cases of each English message", () => {
    const differences = Object.keys(english)
      .filter((key) => translated[key] && shapeOf(translated[key]) !== shapeOf(english[key]))
      .map((key) => `${key}: (${shapeOf(translated[key])}) for (${shapeOf(english[key])})`)
    expect(differences).toEqual([])
  })
})

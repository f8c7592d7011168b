// Helpers that several formats share.

import { compile } from "html-to-text"
import { BadValue, toPlainNumber } from "../../../platform/csv/numbers"
import { shownOf, tidy } from "../../../platform/csv/table"
import { LIMITS } from "../../../platform/settings/limits"
import { toHandle } from "../../../platform/text/handles"
import { t } from "../messages"
import type { Sheet } from "../sheet"
import type { Cells, SheetRow } from "../sheet-row"
import { plainWords } from "./format"

const LINE = { leadingLineBreaks: 1, trailingLineBreaks: 1 }

const toText = compile({
  wordwrap: false,
  limits: { maxDepth: 200 },
  selectors: [
    ...["img", "style", "script", "iframe", "title", "hr"].map((selector) => ({
      selector,
      format: "skip",
    })),
    ...["p", "h1", "h2", "h3", "h4", "h5", "h6", "blockquote", "table", "tr"].map((selector) => ({
      selector,
      format: "block",
      options: LINE,
    })),
    ...["td", "th"].map((selector) => ({
      selector,
      format: "inlineSurround",
      options: { prefix: " ", suffix: " " },
    })),
    { selector: "a", format: "inline" },
    { selector: "ul", options: { itemPrefix: "• " } },
  ],
})

const MARKUP = /<\/[a-z][a-z\d]*>|<(br|p|img|meta)\b|&(#x?[\da-f]+|[a-z]+);/i

/**
 * Reads a cell that may be HTML as plain text. `keepsLines` is for platforms that display a newline
 * as a line break.
 */
export function plainText(
  row: SheetRow,
  key: string,
  keepsLines = false,
  prepare = (text: string): string => text,
): string | undefined {
  return row.read(key, (_, shown) => {
    const text = prepare(shown)
    if (!MARKUP.test(text)) return tidy(text)
    if (text.split("<", LIMITS.htmlTags + 2).length > LIMITS.htmlTags + 1)
      throw new BadValue(t("cell.tooManyTags", { limit: LIMITS.htmlTags }))
    const lines = toText(keepsLines ? text.replaceAll("\n", "<br>") : text).split("\n")
    return lines
      .map((line) => tidy(line.replace(/\s+/g, " ")))
      .filter(Boolean)
      .join("\n")
      .toWellFormed()
  })
}

const GRAMS: Record<string, number> = {
  g: 1,
  gr: 1,
  grams: 1,
  kg: 1000,
  kgs: 1000,
  lb: 453.59237,
  lbs: 453.59237,
  oz: 28.349523,
}

const CENTIMETRES: Record<string, number> = { mm: 0.1, cm: 1, m: 100, in: 2.54, yd: 91.44 }

/**
 * Reads a measurement as a whole number of the unit whose factor is 1. The file's unit is in the
 * cell, or at the end of the heading.
 */
function measure(row: SheetRow, key: string, factors: Record<string, number>): number | undefined {
  const factorOf = (unit = ""): number | undefined =>
    Object.hasOwn(factors, unit) ? factors[unit] : undefined
  return row.read(key, (value, shown) => {
    const [, digits, unit] = /^([\d.,]{1,30}) ?([a-z]+)$/.exec(shown.toLowerCase()) ?? []
    const factor = factorOf(unit ?? plainWords(row.sheet.headingOf(key)).split(" ").at(-1))
    if (unit && !factor) throw new BadValue(t("cell.unknownUnit"))
    const number = Number(
      toPlainNumber(typeof value === "number" ? value : (digits ?? value), row.sheet.decimalMark),
    )
    if (!factor && !Number.isInteger(number)) throw new BadValue(t("cell.noUnit"))
    if (!factor && number)
      row.sheet.findings.notice(
        t(factors === GRAMS ? "column.readAsGrams" : "column.readAsCentimetres", {
          column: row.sheet.headingOf(key),
        }),
      )
    return Math.round(number * (factor ?? 1)) || undefined
  })
}

export const grams = (row: SheetRow, key: string): number | undefined => measure(row, key, GRAMS)

export const centimetres = (row: SheetRow, key: string): number | undefined =>
  measure(row, key, CENTIMETRES)

const MAX_CATEGORIES = 20

/** Reads a row's categories. A path such as "Clothes > Hats" means its last category. */
export function categories(
  row: SheetRow,
  keys: string[],
  pathsIn = (key: string): string[] => [row.text(key) ?? ""],
): Cells {
  const cells = keys.flatMap((key) =>
    pathsIn(key).map((path) => ({
      entry: path.split(">").at(-1)?.trim() ?? "",
      row: row.number,
      heading: row.sheet.headingOf(key),
    })),
  )
  const named = cells.filter(({ entry }) => entry)
  for (const { entry } of named.splice(MAX_CATEGORIES))
    row.sheet.findings.notice(t("notice.tooManyCategories", { limit: MAX_CATEGORIES }), entry)
  return Object.fromEntries(named.map((cell, i) => [`Product Category ${i + 1} Name`, cell]))
}

export const pictures = (addresses: (string | undefined)[]): Cells => ({
  "Image 1 Url": addresses.filter(Boolean).join("\n"),
})

export const options = (pairs: [name: string, value: Cells[string]][], first = 1): Cells =>
  Object.fromEntries(
    pairs.flatMap(([name, value], i) => [
      [`Option ${first + i} Name`, name],
      [`Option ${first + i} Value`, value],
    ]),
  )

/** The row's price, and its "sale price" and "crossed price" where the file has such columns. */
export function prices(row: SheetRow, currency: string): Cells {
  const kinds = ["price", "sale price", "crossed price"].filter(row.sheet.has)
  return Object.fromEntries(kinds.map((kind) => [`${kind} ${currency}`, row.cell(kind)]))
}

export const currencyIn = (row: SheetRow, key: string): string | undefined =>
  row.read(key, (_, shown) => {
    const code = plainWords(shown)
    if (!/^[a-z]{3}$/.test(code)) throw new BadValue(t("cell.notCurrency"))
    return code
  })

/**
 * One variant's share of a stock that `count` variants have in common. The shares add up to the
 * stock.
 */
export const shareOf = (stock: number, count: number, index: number): number =>
  Math.floor(Math.max(0, stock) / count) + (index < Math.max(0, stock) % count ? 1 : 0)

/**
 * Makes handles from titles, for a file that has none. Products with the same title are numbered in
 * the file's order.
 */
export function handleMaker(): (title?: string) => string {
  const counts = new Map<string, number>()
  return function next(title = ""): string {
    const handle = toHandle(title, "product")
    const count = (counts.get(handle) ?? 0) + 1
    counts.set(handle, count)
    if (count === 1) return handle
    const numbered = `${handle}-${count}`
    if (counts.has(numbered)) return next(title)
    counts.set(numbered, 1)
    return numbered
  }
}

export const leaveOut = (
  row: SheetRow,
  sentence: string,
  name = t("subject.row", { row: row.number }),
): void => row.sheet.findings.notice(sentence, name)

const SUM = /^(totals?|sum|summe|gesamt|totale|totaal|razem):?$/

const wordsIn = ({ cells }: SheetRow): string[] =>
  [...cells.values()]
    .map((cell) => shownOf(cell?.entry).toLowerCase())
    .filter((text) => /\p{L}/u.test(text))

/** Drops the last row if it is a totals row, whose only name is a word such as "Total". */
export function dropTotalsRow({ rows }: Sheet, namesIn = wordsIn): void {
  const last = rows.at(-1)
  const names = last ? namesIn(last) : []
  if (!last || names.length !== 1 || !SUM.test(names[0])) return
  leaveOut(last, t("leftOut.sums"))
  rows.pop()
}

/** Removes a repeated SKU or barcode, with a notice. Other platforms allow repeats. */
export function* withDistinctCodes(rows: Iterable<SheetRow>): Iterable<SheetRow> {
  const seen = new Set<string>()
  for (const row of rows) {
    for (const key of ["variant sku", "variant barcode"]) {
      const code = row.text(key)
      if (code && seen.has(`${key} ${code}`)) {
        row.sheet.findings.notice(t("notice.repeatedCode"), code)
        row.cells.delete(key)
      }
      seen.add(`${key} ${code}`)
    }
    yield row
  }
}

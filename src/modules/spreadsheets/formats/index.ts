import { shownOf, type Table } from "../../../platform/csv/table"
import type { ImportChoices, ImportSource } from "../../../types/imports"
import { Sheet } from "../sheet"
import { etsy } from "./etsy"
import { plainWords, type Format } from "./format"
import { google } from "./google"
import { meaningsOf } from "./headings"
import { dropTotalsRow, withDistinctCodes } from "./parts"
import { openSheet } from "./plain"
import { shopify } from "./shopify"
import { woocommerce } from "./woocommerce"

const FORMATS = [shopify, woocommerce, etsy, google]

function formatOf(header: string[]): Format | undefined {
  const words = header.map(plainWords)
  return FORMATS.find(({ signatureHeadings }) =>
    signatureHeadings.every((form) => words.some((each) => form.test(each))),
  )
}

/** Each column's key. If two columns have the same key, only the first is read. */
function keysOf(format: Format, header: string[]): (string | undefined)[] {
  const keys = header.map((heading) => format.keyFor(plainWords(heading)))
  return keys.map((key, index) => (keys.indexOf(key) === index ? key : undefined))
}

/** How many of a row's cells are known headings. */
export function headingsIn(header: string[], { columns }: ImportChoices): number {
  const format = formatOf(header)
  return (format ? keysOf(format, header) : meaningsOf(header, columns)).filter(Boolean).length
}

/** Converts a table in any format to rows of the template. */
export async function adapt(
  table: Table,
  { columns }: ImportChoices,
  currency: string,
): Promise<{ sheet: Sheet; source: ImportSource }> {
  const { header, rows, sheet: name, sheets } = table
  const format = columns ? undefined : formatOf(header)
  if (format) {
    const sheet = new Sheet(table, keysOf(format, header))
    sheet.isForeign = true
    sheet.hasMadeHandles = Boolean(format.makesHandles)
    sheet.decimalMark ??= "."
    dropTotalsRow(sheet)
    await sheet.replaceRows(withDistinctCodes(format.rows(sheet, currency)))
    return { sheet, source: { format: format.name, sheet: name, sheets } }
  }

  const meanings = meaningsOf(header, columns)
  const described = header.map((heading, i) => ({
    heading,
    sample: shownOf(rows.find(({ values }) => values[i])?.values[i])
      .slice(0, 60)
      .toWellFormed(),
    meaning: meanings[i] ?? "",
  }))
  const { sheet, kind } = await openSheet(table, meanings, currency, columns)
  return {
    sheet,
    source: {
      format: kind,
      sheet: name,
      sheets,
      columns: described.filter(({ heading }) => heading),
    },
  }
}

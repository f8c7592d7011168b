// Reads the template, Medusa's exports, and any sheet whose headings are recognized or matched by
// the vendor.

import type { Table } from "../../../platform/csv/table"
import { grouped } from "../../../platform/grouped"
import { keyOf } from "../columns"
import { t } from "../messages"
import { folded } from "../plan-fields"
import { Sheet } from "../sheet"
import type { Cells, SheetRow } from "../sheet-row"
import { isMisspelling, isV2, keyFor } from "./headings"
import {
  categories,
  currencyIn,
  dropTotalsRow,
  grams,
  leaveOut,
  options,
  plainText,
  prices,
} from "./parts"

const IDENTITIES = [
  "Product Id",
  "Product Handle",
  "Product Title",
  "Variant SKU",
  "Variant Barcode",
]

/**
 * The keys of the columns that have to be converted, because the template has no direct equivalent.
 */
const NEEDS_CONVERSION =
  /^((sale |crossed )?price|currency|weight|(picture|option|category|product tag) \d+|product is giftcard|variant (ean|upc))$/

/**
 * Converted pictures and options are numbered from here, so that they come after the template's
 * own.
 */
const FIRST_CONVERTED_NUMBER = 1001

const STOCK = "variant inventory quantity"

const STATUSES: [RegExp, string][] = [
  [/^(published|publish|active|aktiv|actif|activo|live|online|enabled|true|yes|1)$/, "published"],
  [/^(draft|inactive|inaktiv|inactif|inactivo|offline|disabled|archived|false|no|0)$/, "draft"],
]

function convertedCells(row: SheetRow, currency: string): Cells {
  const { keysLike, headingOf } = row.sheet
  const cells: Cells = {
    ...prices(row, currencyIn(row, "currency") ?? currency),
    ...Object.fromEntries(
      keysLike(/^picture/).map((key, i) => [
        `Image ${FIRST_CONVERTED_NUMBER + i} Url`,
        row.cell(key),
      ]),
    ),
  }
  for (const [i, key] of keysLike(/^option \d+$/).entries()) {
    if (row.cell(key))
      Object.assign(cells, options([[headingOf(key), row.cell(key)]], FIRST_CONVERTED_NUMBER + i))
  }
  const made: Cells = {
    "product tags": keysLike(/^product tag /)
      .flatMap((key) => row.text(key) ?? [])
      .join(","),
    "variant barcode": row.cell("variant ean") ?? row.cell("variant upc"),
    "variant weight": grams(row, "weight"),
    ...categories(row, keysLike(/^category/)),
  }
  for (const [heading, value] of Object.entries(made))
    if (value && !row.cell(heading)) cells[heading] = value
  return cells
}

/** Reads the stock, which people also write as "5 pcs", or as a yes or no. */
function stockIn(row: SheetRow): Cells[string] {
  const text = row.word(STOCK) ?? ""
  if (/^(no|nein|non|false|out of stock|sold out)$/.test(text)) return 0
  if (/^(yes|ja|oui|true|in stock)$/.test(text)) return row.faultOrSkip(STOCK, "notCount")
  return /^(\d+) ?(pcs?|pieces|units|stk|stück|st|uds|pz)\.?$/.exec(text)?.[1] ?? row.cell(STOCK)
}

function foreignCells(row: SheetRow): Cells {
  const status = row.word("product status")
  const known = STATUSES.find(([form]) => form.test(status ?? ""))?.[1]
  if (status && !known) row.faultOrSkip("product status", "notStatus")
  const blanks = ["variant sku", "variant barcode"].filter((key) =>
    /^(n\/?a|[-–—?]+)$/.test(row.word(key) ?? ""),
  )
  return {
    "product status": known,
    "product description": plainText(row, "product description", true),
    [STOCK]: stockIn(row),
    ...Object.fromEntries(blanks.map((key) => [key, undefined])),
  }
}

const nameOf = (row: SheetRow): string =>
  folded(row.text("product handle") ?? row.text("product title") ?? "")

function* rowsOf(sheet: Sheet, chosen: string, isPlain: boolean): Iterable<SheetRow> {
  // A sale price that names no currency has the currency of the only price column.
  const [only, ...others] = sheet.keysLike(/^price( |$)/)
  const currency = (!others.length && /^price ([a-z]{3})$/.exec(only ?? "")?.[1]) || chosen
  const directKeys = sheet.keysLike(/./).filter((key) => !NEEDS_CONVERSION.test(key))
  const rowsByName = grouped(sheet.rows, nameOf)
  const hasOptions = sheet.keysLike(/^(option|variant title)/).length > 0
  for (const row of sheet.rows) {
    if (row.field("product is giftcard", "boolean")) {
      leaveOut(row, t("leftOut.giftCard"), row.text("product title"))
      continue
    }
    const cells: Cells = {
      ...Object.fromEntries(directKeys.map((key) => [key, row.cell(key)])),
      ...convertedCells(row, currency),
    }
    if (isPlain) Object.assign(cells, foreignCells(row))
    // Rows with the same name and no options are distinguished by their SKUs.
    const name = nameOf(row)
    if (isPlain && !hasOptions && name && Number(rowsByName.get(name)?.length) > 1)
      cells["variant title"] = row.cell("variant sku")
    yield row.withCells(cells)
  }
}

export async function openSheet(
  table: Table,
  meanings: (string | undefined)[],
  currency: string,
  matched = {},
): Promise<{ sheet: Sheet; kind: string }> {
  const { header } = table
  const sheet = new Sheet(
    table,
    meanings.map((meaning, i) => meaning && keyFor(meaning, header[i], i)),
  )
  const isPlain = !header.some((heading) =>
    /^(product (id|handle|title)|variant (id|sku))$/.test(keyOf(heading)),
  )
  const isOfV2 = header.some(isV2) && !isPlain
  sheet.isForeign = isPlain || isOfV2

  const unread = header.filter((heading, i) => !meanings[i] && !Object.hasOwn(matched, heading))
  for (const heading of sheet.isForeign ? [] : unread.filter(isMisspelling))
    sheet.findings.fault(0, t("column.unknown", { column: heading }))
  if (!IDENTITIES.some(sheet.has)) {
    sheet.findings.fault(0, t("column.noIdentity"))
    sheet.rows = []
  }
  dropTotalsRow(sheet, (row) => IDENTITIES.flatMap((heading) => row.word(heading) ?? []))
  if (isPlain || sheet.keysLike(NEEDS_CONVERSION).length)
    await sheet.replaceRows(rowsOf(sheet, currency, isPlain))
  return { sheet, kind: isOfV2 ? "Medusa v2" : isPlain ? "Plain sheet" : "Medusa" }
}

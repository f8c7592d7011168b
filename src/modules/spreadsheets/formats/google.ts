import { grouped } from "../../../platform/grouped"
import { t } from "../messages"
import type { Cells, SheetRow } from "../sheet-row"
import { dictionary, plainWords, type Format } from "./format"
import { categories, grams, handleMaker, options, pictures, plainText, prices } from "./parts"

const TRAITS = {
  color: "Colour",
  size: "Size",
  material: "Material",
  pattern: "Pattern",
  gender: "Gender",
  "age group": "Age group",
}

/**
 * Each variant has its own title, such as "Cap - Grey". The product's title is their common prefix.
 */
function commonTitle(rows: SheetRow[]): string {
  const [first, ...others] = rows.map((row) => plainText(row, "title")?.split(/\s/) ?? [])
  const end = first.findIndex((word, i) => others.some((words) => words[i] !== word))
  return end > 0
    ? first
        .slice(0, end)
        .join(" ")
        .replace(/[ ,/|(–-]{1,5}$/, "")
    : first.join(" ")
}

/**
 * The attributes that distinguish a group's variants. If they do not, the variants' ids become an
 * option too.
 */
function optionsOf(rows: SheetRow[]): [key: string, name: string][] {
  const distinct = (keys: string[]): number =>
    new Set(rows.map((row) => JSON.stringify(keys.map(row.word)))).size
  const isUsual = (key: string): boolean =>
    ["color", "size"].includes(key) && Boolean(rows[0].cell("group") && rows[0].cell(key))
  const traits = Object.entries(TRAITS).filter(([key]) => distinct([key]) > 1 || isUsual(key))
  return distinct(traits.map(([key]) => key)) < rows.length
    ? [...traits, ["id", "Variant"]]
    : traits
}

function variantOf(row: SheetRow, fallback: string): Cells {
  const availability = plainWords(row.text("availability") ?? "")
  const stock = availability === "out of stock" ? 0 : row.cell("quantity")
  const [starts, ends] = row.text("sale dates")?.split("/") ?? []
  return {
    "Variant SKU": row.cell("id"),
    "Variant Barcode": row.cell("gtin"),
    "Variant Weight": grams(row, "weight"),
    "Variant Inventory Quantity": stock,
    "Variant Manage Inventory": stock !== undefined,
    "Variant Allow Backorder": ["preorder", "backorder"].includes(availability),
    ...prices(row, /(?<![a-z])[a-z]{3}(?![a-z])/.exec(row.word("price") ?? "")?.[0] ?? fallback),
    "Sale Starts": starts?.trim(),
    "Sale Ends": ends?.trim(),
  }
}

const withPrefix = dictionary({
  id: "id",
  group: "item group id",
  title: "title",
  description: "description",
  "image 0": "image link",
  "image 1": "additional image links?",
  availability: "availability",
  quantity: "(sell on google )?quantity( to sell on facebook)?",
  price: "price",
  "sale price": "sale price",
  "sale dates": "sale price effective date",
  gtin: "gtin",
  category: "product type",
  weight: "(shipping|product) weight",
  ...Object.fromEntries(Object.keys(TRAITS).map((key) => [key, key])),
  color: "colou?r",
})

export const google: Format = {
  name: "Google Merchant",
  makesHandles: true,
  signatureHeadings: [
    /^(g )?id$/,
    /^(g )?title$/,
    /^(g )?price$/,
    /^(g )?(image link|availability|item group id)$/,
  ],
  keyFor: (words) => withPrefix(words.replace(/^g /, "")),

  *rows(sheet, currency) {
    const handleFor = handleMaker()
    sheet.findings.notice(t("feed.drafts"))
    for (const rows of grouped(
      sheet.rows,
      (row) => row.text("group") ?? `\n${row.number}`,
    ).values()) {
      const [first] = rows
      const title = commonTitle(rows)
      const traits = optionsOf(rows)
      const identity = { "Product Handle": handleFor(title) }
      yield first.withCells({
        ...identity,
        "Product Title": title,
        "Product Description": plainText(first, "description", true),
        "Product Material": traits.some(([key]) => key === "material")
          ? undefined
          : first.cell("material"),
        ...categories(first, ["category"]),
        ...pictures(["image 0", "image 1"].flatMap((key) => rows.map((row) => row.text(key)))),
      })
      for (const row of rows) {
        yield row.withCells({
          ...identity,
          ...variantOf(row, currency),
          "Variant Thumbnail": rows.length > 1 ? row.cell("image 0") : undefined,
          ...options(traits.map(([key, name]) => [name, row.cell(key) ?? "None"])),
        })
      }
    }
  },
}

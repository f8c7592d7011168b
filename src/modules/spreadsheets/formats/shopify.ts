import { grouped } from "../../../platform/grouped"
import { toHandle } from "../../../platform/text/handles"
import { t } from "../messages"
import type { Cells, SheetRow } from "../sheet-row"
import { dictionary, type Format } from "./format"
import { categories, grams, leaveOut, options, pictures, plainText, prices } from "./parts"

const isTrue = (row: SheetRow, key: string): boolean | undefined =>
  row.field(key, "boolean") as boolean | undefined

function statusOf(row: SheetRow): string | undefined {
  const status = row.word("status")
  const isPublished = isTrue(row, "published")
  if (status === undefined && isPublished === undefined) return undefined
  return (status ?? "active") === "active" && isPublished !== false ? "published" : "draft"
}

function productOf(first: SheetRow, rows: SheetRow[]): Cells {
  const positionOf = (row: SheetRow): number =>
    Number(row.text("position")) || Number.MAX_SAFE_INTEGER
  return {
    "Product Title": first.cell("title"),
    "Product Description": plainText(first, "body"),
    "Product Type": first.cell("type"),
    "Product Tags": first.cell("tags"),
    "Product Status": statusOf(first),
    ...categories(first, ["category"]),
    ...pictures([
      ...rows.toSorted((a, b) => positionOf(a) - positionOf(b)).map((row) => row.text("image")),
      ...rows.map((row) => row.text("variant image")),
    ]),
  }
}

function variantOf(row: SheetRow, first: SheetRow, currency: string): Cells {
  const named = [1, 2, 3].flatMap((n): [string, Cells[string]][] => {
    const name = first.text(`option ${n} name`) ?? ""
    const isNone =
      first.word(`option ${n} value`) === "default title" || !first.cell(`option ${n} value`)
    return isNone ? [] : [[name, row.cell(`option ${n} value`)]]
  })
  const policy = row.word("policy")
  return {
    "Variant SKU": row.cell("sku"),
    "Variant Barcode": row.cell("barcode"),
    "Variant Thumbnail": row.cell("variant image"),
    "Variant Weight": grams(row, "weight"),
    "Variant Inventory Quantity": row.cell("quantity"),
    "Variant Manage Inventory": row.sheet.has("tracker") ? Boolean(row.cell("tracker")) : undefined,
    "Variant Allow Backorder": policy && ["continue", "true"].includes(policy),
    ...prices(row, currency),
    ...options(named),
  }
}

export const shopify: Format = {
  name: "Shopify",
  signatureHeadings: [
    /^(url )?handle$/,
    /^(option1 (name|value)|variant price|body html|image src|product image url)$/,
  ],
  keyFor: dictionary({
    handle: "(url )?handle",
    title: "title",
    body: "body html|description",
    type: "(custom product )?type",
    tags: "tags",
    category: "product category|standardi[sz]ed product type",
    published: "published( on online store)?",
    status: "status",
    "gift card": "gift card",
    "option # name": "option#name",
    "option # value": "option#value",
    sku: "(variant )?sku",
    barcode: "(variant )?barcodes?",
    price: "(variant )?price",
    "crossed price": "(variant )?compare at price",
    tracker: "(variant )?inventory tracker",
    quantity: "(variant )?inventory (qty|quantity)",
    policy: "variant inventory policy|continue selling when out of stock",
    weight: "variant grams|weight value grams",
    image: "image src|product image url",
    position: "image position",
    "variant image": "variant image( url)?",
  }),

  *rows(sheet, currency) {
    if (sheet.has("tracker") && !sheet.has("quantity")) sheet.findings.notice(t("shopify.noStock"))
    for (const [handle, rows] of grouped(
      sheet.rows,
      (row) => row.text("handle") ?? toHandle(row.text("title") ?? "", ""),
    )) {
      const first = rows.find((row) => row.cell("title")) ?? rows[0]
      if (isTrue(first, "gift card")) {
        leaveOut(first, t("leftOut.giftCard"), first.text("title"))
        continue
      }
      const usable = /[\s/\\?#]/.test(handle) ? toHandle(handle, "product") : handle
      yield first.withCells({ "Product Handle": usable, ...productOf(first, rows) })
      // The other rows only add a picture.
      const variants = rows.filter(
        (row) => row.cell("option 1 value") ?? row.cell("price") ?? row.cell("sku"),
      )
      for (const row of variants)
        yield row.withCells({ "Product Handle": usable, ...variantOf(row, first, currency) })
    }
  },
}

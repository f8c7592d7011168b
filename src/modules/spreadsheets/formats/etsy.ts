import { t } from "../messages"
import type { SheetRow } from "../sheet-row"
import { dictionary, type Format } from "./format"
import { currencyIn, handleMaker, options, pictures, plainText, prices, shareOf } from "./parts"

const CURRENCY = "currency code|wahrungscode|code devise"

const listIn = (row: SheetRow, key: string): string[] =>
  [
    ...new Map(
      (plainText(row, key)?.split(",") ?? []).map((item) => [
        item.trim().toLowerCase(),
        item.trim(),
      ]),
    ).values(),
  ].filter(Boolean)

function* combinations([first, ...rest]: [name: string, values: string[]][]): Iterable<
  [string, string][]
> {
  if (!first) return yield []
  for (const value of first[1])
    for (const others of combinations(rest)) yield [[first[0], value], ...others]
}

export const etsy: Format = {
  name: "Etsy",
  makesHandles: true,
  signatureHeadings: [/^(title|titel|titre)$/, new RegExp(`^(${CURRENCY})$`), /^(image|bild) ?1$/],
  keyFor: dictionary({
    title: "title|titel|titre",
    description: "description|beschreibung",
    price: "price|preis|prix",
    currency: CURRENCY,
    quantity: "quantity|stuckzahl|menge|quantite",
    tags: "tags",
    materials: "materials|materialien|materiaux",
    "image #": "(image|bild)#",
    "variation # type": "(variation|variante)#(type|typ)",
    "variation # name": "(variation|variante)#(name|nom)",
    "variation # values": "(variation|variante)#(values|werte|valeurs)",
    sku: "sku|bestandseinheit|reference",
  }),

  *rows(sheet, fallback) {
    const handleFor = handleMaker()
    sheet.findings.notice(t("etsy.drafts"))
    for (const row of sheet.rows) {
      const title = plainText(row, "title")
      const identity = { "Product Handle": handleFor(title) }
      yield row.withCells({
        ...identity,
        "Product Title": title,
        "Product Description": plainText(row, "description", true),
        "Product Tags": listIn(row, "tags").join(",").replaceAll("_", " "),
        "Product Material": listIn(row, "materials").join(", ").replaceAll("_", " "),
        ...pictures(sheet.keysLike(/^image/).map(row.text)),
      })

      const lists = sheet.keysLike(/ values$/).flatMap((key): [string, string[]][] => {
        const name =
          row.text(key.replace("values", "name")) ?? row.text(key.replace("values", "type"))
        const values = listIn(row, key)
        return values.length ? [[name ?? "Option", values]] : []
      })
      const count = lists.reduce((product, [, values]) => product * values.length, 1)
      if (count > 1) sheet.findings.notice(t("etsy.guessedVariants"), title)
      const stock = row.amount("quantity", 0)
      const currency = currencyIn(row, "currency") ?? fallback
      let index = 0
      for (const values of combinations(lists)) {
        yield row.withCells({
          ...identity,
          "Variant SKU": count === 1 ? row.cell("sku") : undefined,
          "Variant Inventory Quantity": stock && shareOf(stock, count, index++),
          ...prices(row, currency),
          ...options(values),
        })
      }
    }
  },
}

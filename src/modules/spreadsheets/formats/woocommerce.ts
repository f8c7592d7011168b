import { grouped } from "../../../platform/grouped"
import { t } from "../messages"
import { folded } from "../plan-fields"
import type { Cells, SheetRow } from "../sheet-row"
import { dictionary, type Format } from "./format"
import {
  categories,
  centimetres,
  grams,
  handleMaker,
  leaveOut,
  options,
  pictures,
  plainText,
  prices,
  shareOf,
} from "./parts"

// WooCommerce's headings are in the shop's language: English, German, French, Spanish, Italian,
// Portuguese or Dutch.
const TYPE = "type|typ|tipo"
const PRICE =
  "regular price|regularer preis|tarif regulier|precio normal|prezzo di listino|reguliere prijs|preco( normal)?"

const listIn = (row: SheetRow, key: string): string[] =>
  (row.text(key)?.split(/(?<!\\),/) ?? [])
    .map((item) => item.replaceAll("\\,", ",").trim())
    .filter(Boolean)

const kindOf = (row: SheetRow): string =>
  listIn(row, "type")
    .map(folded)
    .find((type) => !["downloadable", "virtual"].includes(type)) ?? "simple"

/**
 * Matches WordPress shortcodes such as "[vc_row]", "[caption id=1]" and "[/caption]", but not
 * "[sic]".
 */
const SHORTCODE =
  /\[(\/[\w-]{1,40}|[a-z]{1,20}_\w{1,40}|[a-z][\w-]{0,40} [\w-]{1,40}=[^[\]]{0,2000})\]/g

const prose = (row: SheetRow, key: string): string | undefined =>
  plainText(row, key, true, (text) =>
    text
      .replace(SHORTCODE, "")
      .replace(/\\\\n|\n?\\n/g, (found) => (found === "\\\\n" ? "\\n" : "\n")),
  )

/**
 * Reads a number or a flag in a normal form. Old versions put an apostrophe after a negative
 * number, and a spreadsheet may have added decimals.
 */
const normalized = (row: SheetRow, key: string): string | undefined =>
  row
    .word(key)
    ?.replace(/'$|[.,]00?$/, "")
    .replace(/^(true|yes)$/, "1")
    .replace(/^(false|no)$/, "0")

function attributesOf(row: SheetRow): Map<string, string | undefined> {
  const keys = row.sheet.keysLike(/^attribute \d+ name$/).filter(row.text)
  return new Map(
    keys.map((key) => [
      row.text(key) ?? "",
      row.text(key.replace("name", "values"))?.replaceAll("\\,", ","),
    ]),
  )
}

/** A comma within a URL may be unescaped, so the list is not split here. */
const imagesIn = (row: SheetRow): string | undefined => row.text("images")?.replaceAll("\\,", ",")

function productOf(row: SheetRow, variations: SheetRow[]): Cells {
  const short = prose(row, "short")
  const long = prose(row, "description")
  const published = normalized(row, "published")
  const isSubtitle = long && short && short.length <= 200 && !short.includes("\n")
  return {
    "Product Title": plainText(row, "name"),
    "Product Subtitle": isSubtitle ? short : undefined,
    "Product Description": isSubtitle ? long : [short, long].filter(Boolean).join("\n\n"),
    "Product Status":
      published &&
      (published === "1" && row.word("visibility") !== "hidden" ? "published" : "draft"),
    "Product Tags": listIn(row, "tags")
      .map((tag) => tag.replaceAll(",", ""))
      .join(","),
    ...categories(row, ["categories"], (key) => listIn(row, key)),
    ...pictures([row, ...variations].map(imagesIn)),
  }
}

/** `share` is the variant's share of its parent's stock, if the parent manages the stock. */
function variantOf(row: SheetRow, parent: SheetRow, currency: string, share?: number): Cells {
  const inStock = normalized(row, "in stock")
  const stock =
    share ??
    (normalized(row, "quantity")?.startsWith("-")
      ? normalized(row, "quantity")
      : row.cell("quantity")) ??
    (inStock === "0" ? 0 : undefined)
  const backorders = normalized(share === undefined ? row : parent, "backorders")
  const sizes = ["length", "width", "height"].map((key) => [
    `Variant ${key}`,
    centimetres(row, key) ?? centimetres(parent, key),
  ])
  return {
    "Variant SKU": row.cell("sku"),
    "Variant Barcode": row.cell("barcode"),
    "Variant Inventory Quantity": stock,
    "Variant Manage Inventory": row.sheet.has("quantity") ? stock !== undefined : undefined,
    "Variant Allow Backorder":
      (backorders ?? inStock) &&
      (inStock === "backorder" || ["1", "notify"].includes(backorders ?? "")),
    "Variant Weight": grams(row, "weight") ?? grams(parent, "weight"),
    ...Object.fromEntries(sizes),
    ...prices(row, currency),
    "Sale Starts": row.cell("sale starts"),
    "Sale Ends": row.cell("sale ends"),
  }
}

function* variantsOf(
  parent: SheetRow,
  rows: SheetRow[],
  identity: Cells,
  currency: string,
): Iterable<SheetRow> {
  const { findings } = parent.sheet
  const title = plainText(parent, "name")
  const attributes = rows.map(attributesOf)
  const names = [...new Set(attributes.flatMap((each) => [...each.keys()]))]
  const sharing = new Map(
    rows
      .filter((row) => (row.word("quantity") ?? (parent.cell("quantity") && "parent")) === "parent")
      .map((row, i) => [row, i]),
  )
  if (sharing.size) findings.notice(t("woocommerce.sharedStock"), title)

  const seen = new Set<string>()
  for (const [i, row] of rows.entries()) {
    if (names.some((name) => !attributes[i].get(name)))
      findings.notice(t("woocommerce.anyValue"), title)
    const values = names.map((name): [string, string] => [name, attributes[i].get(name) ?? "Any"])
    const signature = folded(values.join())
    if (seen.has(signature)) {
      leaveOut(row, t("leftOut.repeatedVariation"))
      continue
    }
    seen.add(signature)
    const position = sharing.get(row)
    const share =
      position === undefined
        ? undefined
        : shareOf(Number(parent.field("quantity", "stock") ?? 0), sharing.size, position)
    yield row.withCells({
      ...identity,
      ...variantOf(row, parent, currency, share),
      "Variant Thumbnail": imagesIn(row),
      ...options(values),
    })
  }
}

export const woocommerce: Format = {
  name: "WooCommerce",
  makesHandles: true,
  signatureHeadings: [
    new RegExp(`^(${TYPE})$`),
    new RegExp(`^(${PRICE})$`),
    /^(name|nom|nombre|nome|naam)$/,
    /^(parent|published|in stock|attribute 1 name|veroffentlicht|publie|publicado|pubblicato|gepubliceerd)$/,
  ],
  keyFor: dictionary({
    id: "id",
    type: TYPE,
    sku: "sku|artikelnummer|ugs|cod|ref",
    barcode: "gtin upc ean \\w+ isbn",
    name: "name|nom|nombre|nome|naam",
    published: "published|veroffentlicht|publie|publicado|pubblicato|gepubliceerd",
    visibility:
      "visibility in catalog(ue)?|sichtbarkeit im katalog|visibilit\\w+ .*catalog\\w+|visibilidade? .*catalogo|zichtbaarheid in catalogus",
    short:
      "short description|kurzbeschreibung|description courte|descripcion corta|breve descrizione|korte (be|om)schrijving|descricao (curta|breve)",
    description: "description|beschreibung|descripcion|descrizione|beschrijving|descricao",
    "sale starts":
      "date sale price starts|datum an dem angebotspreis beginnt|date de debut de promo|dia en que empieza el precio rebajado|data de preco promocional comeca em",
    "sale ends":
      "date sale price ends|datum an dem angebotspreis endet|date de fin de promo|dia en que termina el precio rebajado|data de preco promocional termina em",
    "in stock": "in stock|vorratig|en stock|en inventario|op voorraad|em (estoque|stock)",
    quantity: "stock|lager|(lager)?bestand|inventario|magazzino|voorraad|estoque",
    backorders:
      "backorders allowed|lieferruckstande erlaubt|autoriser les commandes .*|permitir reservas .*|sao permitidas encomendas",
    weight: "(weight|gewicht|poids|peso)( \\w+)?",
    length: "(length|lange|longueur|longitud|lunghezza|lengte|comprimento)( \\w+)?",
    width: "(width|breite|largeur|anchura|larghezza|breedte|largura)( \\w+)?",
    height: "(height|hohe|hauteur|altura|altezza|hoogte)( \\w+)?",
    price: PRICE,
    "sale price":
      "sale price|angebotspreis|tarif promo|precio rebajado|prezzo in offerta|actieprijs|preco promocional",
    categories: "categor(ies|ias|ie|ieen)|kategorien",
    tags: "tags?|schlagworter|etiquettes|etiquetas",
    images: "images|bilder|imagenes|immagin[ei]|afbeeldingen|imagens",
    parent: "parent|ubergeordnetes produkt|superior|genitore|hoofd|(produto )?ascendente",
    "attribute # name":
      "attribute?#name|(nom de l attribut|nombre del atributo|nome dell attributo|naam eigenschap|nome do atributo)#",
    "attribute # values":
      "attribute?#(value s|wert e)|(valeur s de l attribut|valor es del atributo|valore dell attributo|waarde eigenschap|valor(es)?( e?s)? do atributo)#",
  }),

  *rows(sheet, currency) {
    const handleFor = handleMaker()
    const variations = grouped(
      sheet.rows.filter((row) => kindOf(row) === "variation"),
      (row) => row.text("parent") ?? "",
    )
    for (const row of sheet.rows) {
      const kind = kindOf(row)
      if (kind === "variation") continue
      const names = [
        `id:${normalized(row, "id")}`,
        ...(row.cell("sku") ? [row.text("sku") ?? ""] : []),
      ]
      const all = names.flatMap((name) => variations.get(name) ?? [])
      for (const name of names) variations.delete(name)
      if (kind !== "simple" && kind !== "variable") {
        leaveOut(row, t("leftOut.specialProduct"), `${row.text("name")} (${kind})`)
        continue
      }
      const isOff = (each: SheetRow): boolean =>
        normalized(each, "published") === "0" && normalized(row, "published") !== "0"
      for (const each of all.filter(isOff))
        leaveOut(each, t("leftOut.variationOff"), each.text("name"))
      const enabled = all.filter((each) => !isOff(each))

      const identity = { "Product Handle": handleFor(plainText(row, "name") ?? row.text("sku")) }
      yield row.withCells({
        ...identity,
        ...productOf(row, enabled),
        ...(kind === "simple" && variantOf(row, row, currency)),
      })
      if (kind === "variable") yield* variantsOf(row, enabled, identity, currency)
    }
    for (const row of [...variations.values()].flat())
      leaveOut(row, t("leftOut.orphanVariation"), row.text("name"))
  },
}

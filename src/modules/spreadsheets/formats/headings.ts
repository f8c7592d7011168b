// Works out the meaning of the headings in a sheet that has no other platform's format.

import { distance } from "fastest-levenshtein"
import type { ColumnMeaning } from "../../../types/imports"
import { customFields } from "../../custom-fields/current"
import { customHeading, FIELD_KEYS, isMedusaHeading, keyOf, PRICE } from "../columns"
import { dictionary, plainWords } from "./format"

/**
 * Patterns for each meaning's headings, in English, German, French, Spanish, Italian, Dutch,
 * Portuguese, Polish and the Nordic languages.
 */
const WORDS: Partial<Record<ColumnMeaning, string>> = {
  "Product Title":
    "(product|item|article|produkt|artikel)? ?(name|title|naam|namn|navn)|product|item|produkt|artikel|titel|(artikel)?bezeichnung|(nom|titre)( du produit)?|designation|libelle|produit|(nombre|titulo)( del producto)?|producto|nome( (del |do )?prod(otto|uto))?|titolo|prodotto|produto|nazwa( produktu)?",
  "Product Description":
    "(product |item |long )?description|(produkt|artikel)?beschreibung|descripcion|descrizione|(be|om)schrijving|descricao|opis|beskriv(ning|else)",
  "Variant SKU":
    "(product |item )?sku|(item|article|product|part) (code|number|no)|art(ikel)? ?(nummer|nr)|ref|reference|referencia|ugs|codigo|codice( articolo)?|kod produktu|varenummer",
  Price:
    "((unit|retail|selling|regular|product|item) )?price|(verkaufs|einzel)?preis|vk|prix( de vente| unitaire)?|precio( de venta)?|pvp|prezzo|(verkoop)?prijs|preco|cena|pris",
  "Sale Price":
    "(sale|special|offer|discounted) price|(angebots|aktions|sonder)preis|prix promo|precio (de oferta|rebajado)|prezzo scontato|actieprijs|preco promocional",
  "Crossed Price": "(compare at|was|old) price|streichpreis|prix barre",
  Currency: "currency( code)?|wahrung|devise|moneda|valuta|moeda|waluta",
  "Variant Inventory Quantity":
    "((in|current) )?stock( (quantity|qty|level))?|(inventory|available) (quantity|qty)|quantity|qty|inventory|on hand|(lager)?bestand|lager|menge|anzahl|quantite|qte|cantidad|existencias|inventario|quantita|giacenza|voorraad|aantal|quantidade|estoque|ilosc|stan magazynowy|antal",
  "Variant Barcode":
    "ean ?(13|code)?|gtin|upc|isbn|bar ?code|strichcode|code barres?|codigo de barras|codice a barre|streepjescode|kod kreskowy",
  Weight: "(weight|gewicht|poids|peso|waga|vikt)( in)?( (g|gr|grams|kgs?|lbs?|oz))?",
  Picture:
    "(product |main )?(photo|picture|image|img|bild|bilder|foto|imagen|imagenes|immagine|afbeelding|imagem|zdjecie)s?(#)? ?(urls?|link|src)?(#)?",
  Option:
    "size|colou?r|gro(ss|s)e|groesse|farbe|taille|couleur|talla|tamano|taglia|colore|maat|kleur|tamanho|cor|rozmiar|kolor|storlek|farg",
  Category: "(product )?(category|categories)|kategorien?|categorie|categorias?|kategoria|kategori",
  "Product Tags": "tags?|keywords|schlagworter|etiquettes|etiquetas",
  "Product Material": "materials?|matiere|materiale|materiaal",
  "Product Status": "status",
  "Product Handle": "handle|slug",
}

const byWords = dictionary(WORDS)

/** The meanings that several columns may have. */
const REPEATING = ["Picture", "Option", "Category"]

export const CURRENCIES = new Set(
  Intl.supportedValuesOf("currency").map((code) => code.toLowerCase()),
)

/** The currency that a heading names, as in "Preis in EUR" or "USD price". */
function currencyOf(heading: string): string | undefined {
  const words = plainWords(heading).split(" ")
  return words.length > 1
    ? [words.at(-1) ?? "", words[0]].find((word) => CURRENCIES.has(word))
    : undefined
}

/**
 * The key by which rows read the column at `index`. A price's key includes the currency in its
 * heading.
 */
export function keyFor(meaning: string, heading: string, index: number): string {
  if (REPEATING.includes(meaning)) return keyOf(`${meaning} ${index}`)
  return keyOf(`${meaning} ${(meaning.endsWith("Price") && currencyOf(heading)) || ""}`)
}

function guess(heading: string): string | undefined {
  const words = plainWords(heading)
  const currency = currencyOf(heading)
  const price =
    currency && byWords(words.replace(new RegExp(`^${currency} |( in| en)? ${currency}$`), ""))
  return price?.endsWith("Price") ? price : byWords(words)
}

/** Patterns for Medusa v2's headings, each with the template's equivalent. */
const V2: [RegExp, string][] = [
  [/^variant (price .*|option \d+ (name|value))$/, "$1"],
  [/^product image (\d+)( url)?$/, "image $1 url"],
  [/^product sales channel (\d+)$/, "sales channel $1 id"],
  [/^product sales channel (\d+ (id|name))$/, "sales channel $1"],
  [/^product category (\d+)( id)?$/, "product category $1 handle"],
  [/^product tag (\d+)( value)?$/, "product tag $1"],
  [/^product collection id$/, "product collection handle"],
  [/^(product is giftcard|variant ean|variant upc)$/, "$1"],
]

export const isV2 = (heading: string): boolean => V2.some(([form]) => form.test(keyOf(heading)))

const customKeys = (): string[] =>
  Object.keys(customFields().product).map((name) => keyOf(customHeading(name)))

/** The template's heading for a heading in the template's spelling or in Medusa v2's. */
export function templateHeading(heading: string): string | undefined {
  const key = keyOf(heading)
  if (isMedusaHeading(key) || customKeys().includes(key)) return heading
  const [form, ours] = V2.find(([each]) => each.test(key)) ?? []
  return form && key.replace(form, ours ?? "")
}

/**
 * The meaning of each column. The vendor's own matches come first, then the template's headings,
 * and then guesses for the meanings that are still free.
 */
export function meaningsOf(
  header: string[],
  matched: Record<string, string> = {},
): (string | undefined)[] {
  const chosen = header.map((heading) =>
    Object.hasOwn(matched, heading) ? matched[heading] : templateHeading(heading),
  )
  const taken = new Set(chosen.flatMap((meaning) => (meaning ? keyOf(meaning) : [])))
  const priced = [...taken].some((key) => PRICE.test(key))
  if (priced) taken.add("price")
  if (taken.has("variant weight") || taken.has("product weight")) taken.add("weight")

  return header.map((heading, index) => {
    if (chosen[index] !== undefined) return chosen[index] || undefined
    const meaning = guess(heading)
    if (!meaning) return undefined
    const key = keyFor(meaning, heading, index)
    if (taken.has(key)) return undefined
    taken.add(key)
    return meaning
  })
}

/**
 * Whether a heading is a letter or two away from one of the template's. Other unknown columns can
 * be ignored, but a misspelt one must be reported.
 */
export function isMisspelling(heading: string): boolean {
  const key = keyOf(heading).slice(0, 60).replace(/\d+/, "1")
  const [word, code, ...rest] = key.split(" ")
  if (!rest.length && CURRENCIES.has(code) && distance(word, "price") <= 1) return true
  const ours = [
    ...FIELD_KEYS,
    ...customKeys(),
    "product handle",
    "option 1 name",
    "option 1 value",
    "image 1 url",
  ]
  return ours.some((each) => distance(each, key) <= (each.length > 12 ? 2 : 1))
}

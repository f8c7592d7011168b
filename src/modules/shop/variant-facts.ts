// What search engines are told about a variant, both in a page's JSON-LD and in the feed.

import { variantPictureOf } from "../../selling/variant-picture"
import type { PublicProduct, PublicVariant } from "../../types/storefront-catalogue"
import { isWebAddress, picturesOf, publicPicture } from "./products"
import { optionValueOf, variantLabel } from "./variants"

/** The options that search engines know, with their titles in the main European languages. */
const TRAITS = {
  color: /^(colou?r|farbe|couleur|colore|cor|kleur|farve|färg)s?$/i,
  size: /^(size|größe|grösse|groesse|taille|talla|tamaño|taglia|tamanho|maat|størrelse|storlek)s?$/i,
  material: /^(material|matière|matériau|materiale|materiaal)s?$/i,
  pattern: /^(pattern|muster|motif|estampado|motivo|padrão|patroon)s?$/i,
}

type Trait = keyof typeof TRAITS

/** The variant's values of the options that search engines know. */
export const traitsOf = (
  { options }: PublicProduct,
  variant: PublicVariant,
): Partial<Record<Trait, string>> =>
  Object.fromEntries(
    Object.entries(TRAITS).flatMap(([trait, titles]) => {
      const option = options.find(({ title }) => titles.test(title?.trim()))
      const value = option && optionValueOf(variant, option.id)
      return value ? [[trait, value]] : []
    }),
  )

export const variantName = (product: PublicProduct, variant: PublicVariant): string =>
  product.variants.length > 1
    ? `${product.title} - ${variantLabel(product, variant)}`
    : product.title

/** The variant's own picture, and then the product's, as addresses for other sites. */
export const variantPictures = (product: PublicProduct, variant: PublicVariant): string[] =>
  [...new Set([variantPictureOf(variant), ...picturesOf(product)])]
    .filter(isWebAddress)
    .map(publicPicture)

function isGtin(code: string | null): code is string {
  if (!code || !/^(\d{8}|\d{12,14})$/.test(code)) return false
  const weighted = [...code].reverse().map((digit, index) => Number(digit) * (index % 2 ? 3 : 1))
  return weighted.reduce((sum, each) => sum + each) % 10 === 0
}

/** The variant's first barcode that is a GTIN with a valid check digit. */
export const gtinOf = ({ ean, upc, barcode }: PublicVariant): string | undefined =>
  [ean, upc, barcode].find(isGtin)

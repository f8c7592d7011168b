import { toDecimal } from "../../../platform/amounts/currencies"
import { availableStock } from "../../../selling/stock"
import type { PublicReview } from "../../../types/storefront"
import type { PublicProduct, PublicVariant } from "../../../types/storefront-catalogue"
import { picturesOf, productLink, publicPicture } from "../products"
import { gtinOf, traitsOf, variantName, variantPictures } from "../variant-facts"
import { isPriced, variantLink, type PricedVariant } from "../variants"
import { publicUrlOf, type Shop } from "../web/shop"

/** Only this many variants are described, to keep the page small. */
const MAX_VARIANTS = 50

function offerData(shop: Shop, product: PublicProduct, variant: PricedVariant): object {
  const { currency, marketplace } = shop
  return {
    "@type": "Offer",
    price: toDecimal(variant.calculated_price, currency),
    priceCurrency: currency.toUpperCase(),
    availability: `https://schema.org/${availableStock(variant) > 0 ? "InStock" : "OutOfStock"}`,
    url: publicUrlOf(shop, variantLink(shop, product, variant)),
    seller: { "@type": "Organization", name: product.store?.name ?? marketplace.name },
  }
}

const codesOf = (variant: PublicVariant): object => ({
  sku: variant.sku ?? variant.id,
  gtin: gtinOf(variant),
})

const singleProductData = (shop: Shop, product: PublicProduct): object => ({
  "@type": "Product",
  ...(product.variants.length > 0 && codesOf(product.variants[0])),
  offers: product.variants.filter(isPriced).map((variant) => offerData(shop, product, variant)),
})

function productGroupData(shop: Shop, product: PublicProduct): object {
  const variants = product.variants.filter(isPriced).slice(0, MAX_VARIANTS)
  const traits = new Set(variants.flatMap((variant) => Object.keys(traitsOf(product, variant))))
  return {
    "@type": "ProductGroup",
    productGroupID: product.id,
    variesBy: traits.size ? [...traits].map((trait) => `https://schema.org/${trait}`) : undefined,
    hasVariant: variants.map((variant) => ({
      "@type": "Product",
      name: variantName(product, variant),
      ...codesOf(variant),
      ...traitsOf(product, variant),
      image: variantPictures(product, variant).at(0),
      offers: offerData(shop, product, variant),
    })),
  }
}

/**
 * A product's structured data for search engines, as schema.org JSON-LD. A product with several
 * variants is a `ProductGroup` of those that are sold in the shopper's country.
 */
export function productData(shop: Shop, product: PublicProduct, reviews: PublicReview[]): object {
  return {
    "@context": "https://schema.org",
    ...(product.variants.length > 1 ? productGroupData : singleProductData)(shop, product),
    name: product.title,
    description: product.description?.slice(0, 5000),
    url: publicUrlOf(shop, productLink(product)),
    image: picturesOf(product).map(publicPicture),
    ...(product.review_count > 0 && {
      aggregateRating: {
        "@type": "AggregateRating",
        ratingValue: product.rating,
        reviewCount: product.review_count,
      },
      review: reviews.slice(0, 3).map(({ author, rating, text }) => ({
        "@type": "Review",
        author: { "@type": "Person", name: author },
        reviewRating: { "@type": "Rating", ratingValue: rating },
        reviewBody: text ?? undefined,
      })),
    }),
  }
}

import { toDecimal } from "../../../platform/amounts/currencies"
import { settings } from "../../../platform/settings/settings"
import { availableStock } from "../../../selling/stock"
import type { PublicReview } from "../../../types/storefront"
import type { PublicProduct } from "../../../types/storefront-catalogue"
import { picturesOf, productLink, publicPicture } from "../products"
import type { Shop } from "../web/shop"

/** A product's structured data for search engines, as schema.org JSON-LD. */
export function productData(
  { currency, marketplace }: Shop,
  product: PublicProduct,
  reviews: PublicReview[],
): object {
  const url = settings().publicUrl + productLink(product)
  const seller = { "@type": "Organization", name: product.store?.name ?? marketplace.name }
  return {
    "@context": "https://schema.org",
    "@type": "Product",
    name: product.title,
    description: product.description?.slice(0, 5000),
    url,
    image: picturesOf(product).map(publicPicture),
    offers: product.variants.slice(0, 50).flatMap((variant) =>
      variant.calculated_price === null
        ? []
        : {
            "@type": "Offer",
            name: variant.title,
            sku: variant.sku ?? undefined,
            price: toDecimal(variant.calculated_price, currency),
            priceCurrency: currency.toUpperCase(),
            availability: `https://schema.org/${availableStock(variant) > 0 ? "InStock" : "OutOfStock"}`,
            url,
            seller,
          },
    ),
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

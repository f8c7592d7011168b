import type { ReactElement } from "react"
import { formatWeight } from "../../../platform/language/weights"
import { taxOfPrice } from "../../../selling/tax"
import { bandFor, isTooHeavy } from "../../../services/support/shipping-terms"
import type { CustomField } from "../../../types/custom-fields"
import type { Hit, Signal } from "../../../types/search"
import type { PublicReview } from "../../../types/storefront"
import type { PublicProduct, PublicVariant } from "../../../types/storefront-catalogue"
import type { ShippingOption } from "../client/records"
import {
  Breadcrumb,
  Facts,
  Notice,
  Pager,
  Prose,
  Rating,
  Section,
  Stars,
} from "../components/basics"
import { BuyBox, type Obstacle } from "../components/buy-box"
import { ProductGrid, ReturnPolicy, Signals, StoreGrid } from "../components/cards"
import { FavouriteButton } from "../components/favourite-button"
import { Picture } from "../components/picture"
import { Slot } from "../components/slot"
import { galleryOf, storeLink } from "../products"
import { isPriced, selectionOf } from "../variants"
import { useShop } from "../web/shop"
import { lightestWeight } from "../weights"
import type { Word } from "../words"

export interface ProductProps {
  product: PublicProduct
  signals: Signal[]
  fields: Record<string, CustomField>
  shipping: ShippingOption[]
  /** Why the product cannot be bought in the shopper's country. */
  obstacle?: Obstacle
  reviews: PublicReview[]
  reviewsPerPage: number
  /** How many reviews there are, with those that the rating leaves out. */
  reviewsListed?: number
  more: Hit[]
}

/** The pictures in a strip with CSS scroll snapping, which needs no script. */
function Gallery({
  product,
  chosen,
}: {
  product: PublicProduct
  chosen?: PublicVariant
}): ReactElement {
  const { t } = useShop()
  const pictures = galleryOf(product, chosen)
  const nameOf = (index: number): string =>
    t("product.picture", { title: product.title, number: index + 1 })
  return (
    <div className="gallery">
      <div
        className="slides"
        role="group"
        aria-label={t("product.pictures")}
        tabIndex={pictures.length > 1 ? 0 : undefined}
      >
        {(pictures.length ? pictures : [null]).map((url, index) => (
          <div key={index} className="frame" id={`picture-${index + 1}`}>
            <Picture
              url={url}
              alt={nameOf(index)}
              sizes="(min-width: 900px) 640px, 100vw"
              isEager={index === 0}
            />
          </div>
        ))}
      </div>
      {pictures.length > 1 && (
        <div className="thumbs">
          {pictures.map((url, index) => (
            <a key={index} className="frame" href={`#picture-${index + 1}`}>
              <Picture url={url} alt={nameOf(index)} sizes="72px" />
            </a>
          ))}
        </div>
      )}
    </div>
  )
}

function Shipping({
  product,
  shipping,
}: Pick<ProductProps, "product" | "shipping">): ReactElement | null {
  const { t, money, currency, country, countryName, locale } = useShop()
  const options = shipping.filter((option) => !isTooHeavy(option, lightestWeight(product)))
  if (!options.length || !product.variants.some(isPriced)) return null
  // As in the checkout, shipping is shown with its tax if the goods are.
  const withTax = product.variants.some((variant) => variant.calculated_price_includes_tax)
  const shown = ({ includes_tax, tax_rates = [] }: ShippingOption, listed: number): number =>
    taxOfPrice(listed, includes_tax, tax_rates)[withTax ? "total" : "subtotal"]
  const say = (word: Word, amount: number): string => t(word, { amount: money(amount, currency) })
  const bandsOf = (option: ShippingOption): string[] =>
    (option.weight_bands ?? []).flatMap(({ max_weight, amount }, index, bands) => {
      const grams = max_weight ?? bands[index - 1]?.max_weight
      if (!grams) return []
      return t(max_weight ? "product.upToWeight" : "product.aboveWeight", {
        amount: money(shown(option, amount), currency),
        weight: formatWeight(grams, locale),
      })
    })
  /** The price of the lightest variant alone. Null if a carrier calculates the price. */
  const lowestPrice = (option: ShippingOption): number | null =>
    bandFor(option, lightestWeight(product))?.amount ?? option.amount
  return (
    <section className="block">
      <h2>
        {t("product.shipping", {
          country: country ? countryName(country) : t("product.yourCountry"),
        })}
      </h2>
      <dl className="sums">
        {options.map((option) => {
          const { id, name, requirements, further_item_amount: further, free_above } = option
          const amount = lowestPrice(option)
          return (
            <div key={id}>
              <dt>
                {name}{" "}
                <small>
                  {[
                    ...requirements.map(({ type, amount }) =>
                      say(type === "min_subtotal" ? "product.minimum" : "product.maximum", amount),
                    ),
                    ...bandsOf(option),
                    further && say("product.further", shown(option, further)),
                    free_above !== null && say("product.freeAbove", free_above),
                  ]
                    .filter(Boolean)
                    .join(", ")}
                </small>
              </dt>
              <dd>
                {amount === null
                  ? t("sum.shippingLater")
                  : amount
                    ? money(shown(option, amount), currency)
                    : t("price.free")}
              </dd>
            </div>
          )
        })}
      </dl>
      <ReturnPolicy store={product.store} />
    </section>
  )
}

function Reviews({
  product,
  reviews,
  reviewsPerPage,
  reviewsListed = product.review_count,
  seller,
}: ProductProps & { seller: string }): ReactElement {
  const { t, date } = useShop()
  return (
    <Section title={t("reviews.title")} id="reviews">
      {product.review_count ? (
        <Rating {...product} />
      ) : (
        <p className="muted">{t("reviews.none")}</p>
      )}
      {reviews.map(({ id, rating, author, created_at, is_counted, text, reply }) => (
        <article key={id} className="review">
          <p className="row">
            <Stars rating={rating} />
            <b>{author}</b>
            <span className="muted">{date(created_at)}</span>
            {!is_counted && <span className="muted">{t("reviews.uncounted")}</span>}
          </p>
          {text && <Prose text={text} />}
          {reply && (
            <div className="reply">
              <b>{t("reviews.reply", { store: seller })}</b>
              <Prose text={reply} />
            </div>
          )}
        </article>
      ))}
      <Pager count={reviewsListed} limit={reviewsPerPage} anchor="#reviews" />
    </Section>
  )
}

export function ProductPage(props: ProductProps): ReactElement {
  const shop = useShop()
  const { t, marketplace, has } = shop
  const { product, signals, fields, obstacle, more } = props
  const { title, subtitle, description, store } = product
  const selection = selectionOf(shop, product)
  const seller = store?.name ?? marketplace.name
  return (
    <>
      <Breadcrumb links={[store && [storeLink(store), store.name]]} />
      {product.omitted_fields && <Notice kind="warning">{t("product.omitted")}</Notice>}
      <div className="product">
        <Gallery product={product} chosen={selection.variant} />
        <div className="details">
          <Signals signals={signals} />
          <h1 dir="auto">{title}</h1>
          {subtitle && (
            <p className="lead" dir="auto">
              {subtitle}
            </p>
          )}
          {has("reviewService") && product.rating !== null && (
            <a className="plain" href="#reviews">
              <Rating {...product} />
            </a>
          )}
          <BuyBox product={product} selection={selection} obstacle={obstacle} />
          <FavouriteButton list="products" id={product.id} />
          <section className="block">
            <h2>{t("product.about")}</h2>
            {description && <Prose text={description} />}
            <Facts fields={fields} record={product} />
          </section>
          <Shipping {...props} />
          <section className="block">
            <h2>{t("product.soldBy")}</h2>
            {store ? <StoreGrid stores={[store]} /> : <p>{seller}</p>}
          </section>
        </div>
      </div>
      <Slot name="product.after" product={product} />
      {has("reviewService") && <Reviews {...props} seller={seller} />}
      {more.length > 0 && (
        <Section title={t("product.more", { store: seller })} more={storeLink(more[0].store)}>
          <ProductGrid hits={more} />
        </Section>
      )}
    </>
  )
}

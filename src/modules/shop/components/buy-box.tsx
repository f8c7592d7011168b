import type { ReactElement } from "react"
import { availableStock, LOW_STOCK } from "../../../selling/stock"
import { variantPictureOf } from "../../../selling/variant-picture"
import type { PublicProduct, PublicVariant } from "../../../types/storefront-catalogue"
import { route } from "../client/store-api"
import { awayNote, galleryOf, picturesOf, productLink } from "../products"
import { canBeBought, isPriced, pricesOf, type Selection } from "../variants"
import { useShop, type Shop } from "../web/shop"
import { Notice } from "./basics"
import { Price, ProcessingTime } from "./cards"
import { Field, Form } from "./form"
import { unavailableNote, VariantChoices } from "./variant-choices"

/** What the page says about the price and the stock of one combination. */
interface Offer {
  price?: { amount: number; original: number }
  tax?: string
  stock: string
  isLow: boolean
  /** Why the combination cannot be bought. */
  note?: string
}

function offerOf(shop: Shop, variant?: PublicVariant): Offer {
  const { t, money, currency } = shop
  const note = unavailableNote(shop, variant)
  const count = variant ? availableStock(variant) : 0
  const isLow = Boolean(note) || count <= LOW_STOCK
  const stock = note ?? t(isLow ? "stock.few" : "stock.some", { count })
  if (!variant || !isPriced(variant)) return { stock, isLow, note }
  const { calculated_tax, calculated_price_includes_tax: isIncluded } = variant
  const tax = calculated_tax
    ? t(isIncluded ? "tax.amountIncluded" : "tax.amountAdded", {
        amount: money(calculated_tax, currency),
      })
    : undefined
  return { price: pricesOf(shop, variant), tax, stock, isLow, note }
}

const Headline = ({ price, tax }: Offer): ReactElement | null =>
  price ? (
    <p className="headline">
      <Price {...price} />
      {tax && <span className="muted">{tax}</span>}
    </p>
  ) : null

/**
 * Replaces the offer when the shopper has changed a choice and no script has followed, because the
 * offer is then that of another variant. The styles make the switch.
 */
function PriceRange({ variants }: Pick<PublicProduct, "variants">): ReactElement {
  const { t, money, currency } = useShop()
  const amounts = variants.filter(isPriced).map(({ calculated_price }) => calculated_price)
  const [min, max] = [Math.min, Math.max].map((pick) => money(pick(...amounts), currency))
  return (
    <p className="headline if-changed">
      <b className="price">{min === max ? min : t("price.range", { min, max })}</b>
    </p>
  )
}

interface BuyBoxProps {
  product: PublicProduct
  selection: Selection
}

/**
 * The form of a product that can be bought. It has each distinct offer once, and tells the browser
 * script which offer and which picture belong to each variant.
 */
function BuyForm({ product, selection }: BuyBoxProps): ReactElement {
  const shop = useShop()
  const { t } = shop
  const { variants } = product
  const { choices, combinations, variant: chosen } = selection
  const hasChoice = variants.length > 1

  const offers = new Map<string, { offer: Offer; index: number }>()
  function offerIndexOf(variant?: PublicVariant): number {
    const offer = offerOf(shop, variant)
    const key = JSON.stringify(offer)
    const entry = offers.get(key) ?? { offer, index: offers.size }
    offers.set(key, entry)
    return entry.index
  }
  const gallery = galleryOf(product, chosen)
  const [mainPicture] = picturesOf(product)
  const rows = variants.map((variant, index) => [
    variant.id,
    combinations[index],
    offerIndexOf(variant),
    gallery.indexOf(variantPictureOf(variant) ?? mainPicture),
  ])
  const hasGaps = choices.reduce((count, { values }) => count * values.length, 1) > variants.length
  const gapOffer = hasGaps ? offerIndexOf(undefined) : undefined
  const shownOffer = offerIndexOf(chosen)

  return (
    <Form
      name="add"
      className="buy"
      // The browser would otherwise restore an earlier choice under this variant's price.
      autoComplete="off"
      data-variants={hasChoice ? JSON.stringify(rows) : undefined}
      data-gap-offer={gapOffer}
    >
      <div className="offers" aria-live="polite">
        {[...offers.values()].map(({ offer, index }) => (
          <div key={index} className="offer" data-note={offer.note} hidden={index !== shownOffer}>
            <Headline {...offer} />
            <p className={offer.isLow ? "stock few" : "stock"}>{offer.stock}</p>
          </div>
        ))}
        {hasChoice && <PriceRange variants={variants} />}
      </div>
      <VariantChoices product={product} selection={selection} />
      <div className="row add">
        <Field
          name="quantity"
          label={t("product.quantity")}
          defaultValue={1}
          input={{ type: "number", min: 1, inputMode: "numeric" }}
        />
        <button className="button" disabled={!chosen || !canBeBought(chosen)}>
          {t("product.add")}
        </button>
      </div>
      {hasChoice && (
        <button className="button quiet if-changed" name="do" value="choose" formNoValidate>
          {t("product.showChoice")}
        </button>
      )}
      <div
        className="outcome"
        role="status"
        data-view-cart={t("product.viewCart")}
        data-unconfirmed={t("error.unconfirmed")}
      />
      <ProcessingTime store={product.store} />
    </Form>
  )
}

export type Obstacle = "away" | "notSold" | "notShipped" | "soldOut"

export function BuyBox({
  product,
  selection,
  obstacle,
}: BuyBoxProps & { obstacle?: Obstacle }): ReactElement {
  const shop = useShop()
  const { t, country } = shop
  const { variants, store } = product
  if (!obstacle && variants.some(isPriced))
    return <BuyForm product={product} selection={selection} />
  return (
    <div className="buy">
      <Headline {...offerOf(shop, selection.variant)} />
      {obstacle === "away" ? (
        <Notice kind="warning">{awayNote(shop, store)}</Notice>
      ) : (
        <Notice kind="warning">
          {t(`product.${obstacle ?? "notSold"}`, {
            store: store?.name ?? "",
            country: country ? shop.countryName(country) : t("product.yourCountry"),
          })}{" "}
          {obstacle !== "soldOut" && country && (
            <a href={route`/country?back=${productLink(product)}`}>{t("product.changeCountry")}</a>
          )}
        </Notice>
      )}
    </div>
  )
}

import type { ReactElement } from "react"
import { availableStock } from "../../../selling/stock"
import type { PublicProduct, PublicVariant } from "../../../types/storefront-catalogue"
import { route } from "../client/store-api"
import { awayNote, productLink } from "../products"
import { useShop, type Shop } from "../web/shop"
import { Notice } from "./basics"
import { Price } from "./cards"
import { Choice, Field, Form, SelectField } from "./form"

/** With more variants than this, the choice is a drop-down list instead of radio buttons. */
const MAX_RADIO_BUTTONS = 8

const LOW_STOCK = 5

function stockOf({ t }: Shop, variant: PublicVariant): string {
  const count = availableStock(variant)
  if (variant.calculated_price === null) return t("price.none")
  return t(count > LOW_STOCK ? "stock.some" : count ? "stock.few" : "stock.none", { count })
}

const canBeBought = (variant: PublicVariant): boolean =>
  variant.calculated_price !== null && availableStock(variant) > 0

/** One variant's price. The browser script shows the price of whichever variant is chosen. */
function VariantPrice({
  variant,
  isShown,
}: {
  variant: PublicVariant
  isShown: boolean
}): ReactElement | null {
  const { t, money, currency } = useShop()
  const { id, calculated_price, original_price, calculated_tax, calculated_price_includes_tax } =
    variant
  if (calculated_price === null) return null
  return (
    <p className="headline" data-variant={id} hidden={!isShown}>
      <Price amount={calculated_price} original={original_price} />
      {Boolean(calculated_tax) && (
        <span className="muted">
          {t(calculated_price_includes_tax ? "tax.amountIncluded" : "tax.amountAdded", {
            amount: money(calculated_tax ?? 0, currency),
          })}
        </span>
      )}
    </p>
  )
}

function Options({
  product: { variants, options },
  chosen,
}: {
  product: PublicProduct
  chosen: PublicVariant
}): ReactElement {
  const shop = useShop()
  const label = options.map(({ title }) => title).join(" / ") || shop.t("product.choice")
  if (variants.length === 1) {
    return (
      <p className={availableStock(chosen) > LOW_STOCK ? "stock" : "stock few"}>
        <input type="hidden" name="variant_id" value={chosen.id} />
        {stockOf(shop, chosen)}
      </p>
    )
  }
  if (variants.length > MAX_RADIO_BUTTONS) {
    return (
      <SelectField name="variant_id" label={label} defaultValue={chosen.id}>
        {variants.map((variant) => (
          <option key={variant.id} value={variant.id} disabled={!canBeBought(variant)}>
            {[
              variant.title,
              variant.calculated_price !== null &&
                shop.money(variant.calculated_price, shop.currency),
              stockOf(shop, variant),
            ]
              .filter(Boolean)
              .join(" · ")}
          </option>
        ))}
      </SelectField>
    )
  }
  return (
    <fieldset>
      <legend>{label}</legend>
      {variants.map((variant) => (
        <Choice
          key={variant.id}
          name="variant_id"
          value={variant.id}
          isDefault={variant === chosen}
          disabled={!canBeBought(variant)}
        >
          <span>
            {variant.title} <small>{stockOf(shop, variant)}</small>
          </span>
          {variant.calculated_price !== null && (
            <Price amount={variant.calculated_price} original={variant.original_price} />
          )}
        </Choice>
      ))}
    </fieldset>
  )
}

export type Obstacle = "away" | "notSold" | "notShipped" | "soldOut"

export function BuyBox({
  product,
  obstacle,
}: {
  product: PublicProduct
  obstacle?: Obstacle
}): ReactElement {
  const shop = useShop()
  const { t, country } = shop
  const { variants, store } = product
  const chosen =
    variants.find(({ id }) => id === shop.form.variant_id) ??
    variants.find(canBeBought) ??
    variants.at(0)
  return (
    <Form name="add" className="buy">
      {variants.map((variant) => (
        <VariantPrice key={variant.id} variant={variant} isShown={variant === chosen} />
      ))}
      {obstacle === "away" ? (
        <Notice kind="warning">{awayNote(shop, store)}</Notice>
      ) : obstacle || !chosen ? (
        <Notice kind="warning">
          {t(`product.${obstacle ?? "notSold"}`, {
            store: store?.name ?? "",
            country: country ? shop.countryName(country) : t("product.yourCountry"),
          })}{" "}
          {obstacle !== "soldOut" && country && (
            <a href={route`/country?back=${productLink(product)}`}>{t("product.changeCountry")}</a>
          )}
        </Notice>
      ) : (
        <>
          <Options product={product} chosen={chosen} />
          <div className="row add">
            <Field
              name="quantity"
              label={t("product.quantity")}
              defaultValue={1}
              input={{ type: "number", min: 1, inputMode: "numeric" }}
            />
            <button className="button">{t("product.add")}</button>
          </div>
        </>
      )}
    </Form>
  )
}

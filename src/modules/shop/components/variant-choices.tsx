import type { ReactElement } from "react"
import { availableStock } from "../../../selling/stock"
import type { PublicProduct, PublicVariant } from "../../../types/storefront-catalogue"
import { canBeBought, isPriced, type Selection } from "../variants"
import { useShop, type Shop } from "../web/shop"

/** With more values than this, a choice is a drop-down list instead of radio buttons. */
const MAX_RADIO_BUTTONS = 12

/** Why a combination cannot be bought, or undefined if it can. */
export function unavailableNote({ t }: Shop, variant?: PublicVariant): string | undefined {
  if (!variant) return t("stock.noVariant")
  if (!isPriced(variant)) return t("price.none")
  return availableStock(variant) ? undefined : t("stock.none")
}

interface Props {
  product: PublicProduct
  selection: Selection
}

/**
 * One choice. A value is marked if it cannot be bought together with the other chosen values. It is
 * disabled only if it cannot be bought in any combination, so that every variant can be reached.
 */
function VariantChoice({ product, selection, index }: Props & { index: number }): ReactElement {
  const shop = useShop()
  const { choices, combinations, chosen, variantAt } = selection
  const { name, title, values } = choices[index]
  const isOnlyChoice = choices.length === 1
  const buyable = new Set(
    combinations.filter((_, at) => canBeBought(product.variants[at])).map((each) => each[index]),
  )
  const amounts = new Set(product.variants.filter(isPriced).map((each) => each.calculated_price))
  const entries = values.map(({ value, label }, at) => {
    const variant = variantAt(chosen.with(index, at))
    const note = unavailableNote(shop, variant)
    const showsPrice = isOnlyChoice && amounts.size > 1 && !note && variant && isPriced(variant)
    return {
      value,
      label,
      note,
      price: showsPrice ? shop.money(variant.calculated_price, shop.currency) : undefined,
      isChosen: at === chosen[index],
      isDisabled: at !== chosen[index] && !buyable.has(at),
    }
  })

  return (
    <fieldset className="variant-choice">
      <legend>{title}</legend>
      {entries.length > MAX_RADIO_BUTTONS ? (
        <select name={name} aria-label={title} defaultValue={values[chosen[index]].value}>
          {entries.map(({ value, label, note, price, isDisabled }) => (
            <option
              key={value}
              value={value}
              disabled={isDisabled}
              data-label={isOnlyChoice ? undefined : label}
            >
              {[label, price, note].filter(Boolean).join(" · ")}
            </option>
          ))}
        </select>
      ) : (
        entries.map(({ value, label, note, price, isChosen, isDisabled }) => (
          <label key={value} className={note ? "chip unavailable" : "chip"}>
            <input
              type="radio"
              name={name}
              value={value}
              defaultChecked={isChosen}
              disabled={isDisabled}
            />
            <span dir="auto">{label}</span>{" "}
            <small className={isOnlyChoice ? undefined : "hidden"}>{note ?? price}</small>
          </label>
        ))
      )}
    </fieldset>
  )
}

export function VariantChoices({ product, selection }: Props): ReactElement {
  if (product.variants.length === 1)
    return <input type="hidden" name="variant_id" value={product.variants[0].id} />
  return (
    <>
      {selection.choices.map(({ name }, index) => (
        <VariantChoice key={name} product={product} selection={selection} index={index} />
      ))}
    </>
  )
}

import type { MoneyAmount, Product, ProductVariant } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { DeleteAction } from "../dependents/delete-action"
import type { Api } from "../shared/api"
import { useCurrencies } from "../shared/currencies"
import type { Values } from "../shared/edits"
import { FieldErrors } from "../shared/field-errors"
import { MoneyField } from "../shared/fields"
import { Action } from "../shared/form"
import { formatAlternatives, formatMoney, toMinorUnits } from "../shared/format"
import { labelKey } from "../shared/label-keys"
import { Card } from "../shared/layout"
import { t as common } from "../shared/messages"
import { RowActions, Rows } from "../shared/table"
import { t } from "./messages"

type Price = Pick<MoneyAmount, "amount" | "currency_code">

/** The start of the name of each currency's field. */
const AMOUNT = "amount_"

const regularPrices = ({ prices }: ProductVariant): MoneyAmount[] =>
  prices.filter(({ price_list_id }) => !price_list_id)

const nameOf = (prices: Price[]): string =>
  formatAlternatives([
    ...new Set(prices.map(({ amount, currency_code }) => formatMoney(amount, currency_code))),
  ])

export const amountOf = (variant: ProductVariant): string =>
  nameOf(regularPrices(variant)) || common("value.noPrice")

/** Reads `AmountFields`. The variant's title is its amounts. */
export function variantIn(values: Values): { title: string; prices: Price[] } {
  const fields = Object.keys(values).filter((name) => name.startsWith(AMOUNT))
  const prices = fields.flatMap((name) => {
    const currency_code = name.slice(AMOUNT.length)
    const amount = toMinorUnits(values[name], currency_code)
    return amount ? { currency_code, amount } : []
  })
  if (!prices.length) throw new FieldErrors({ [fields[0]]: t("giftCards.amounts.required") })
  return { title: nameOf(prices), prices }
}

export function AmountFields({ variant }: { variant?: ProductVariant }): ReactElement {
  const amounts = new Map(
    (variant ? regularPrices(variant) : []).map(({ currency_code, amount }) => [
      currency_code,
      amount,
    ]),
  )
  const codes = new Set([...useCurrencies(), ...amounts.keys()])
  return (
    <>
      {[...codes].map((code) => (
        <MoneyField
          key={code}
          label={common("label.amount")}
          name={AMOUNT + code}
          code={code}
          amount={amounts.get(code)}
        />
      ))}
    </>
  )
}

function AmountAction({
  product,
  variant,
}: {
  product: Product
  variant?: ProductVariant
}): ReactElement {
  async function save(values: Values, api: Api): Promise<unknown> {
    const { title, prices } = variantIn(values)
    if (product.variants.some((other) => other.id !== variant?.id && other.title === title))
      throw new FieldErrors({
        [AMOUNT + prices[0].currency_code]: t("giftCards.amounts.duplicate"),
      })
    const options = product.options.map(({ id }) => ({ option_id: id, value: title }))
    const path = `/products/${product.id}/variants`
    return variant
      ? api.post(`${path}/${variant.id}`, { title, prices, options })
      : api.post(path, { title, prices, options, manage_inventory: false })
  }

  return (
    <Action
      label={variant ? common("action.edit") : t("giftCards.amounts.add")}
      title={variant && common("action.editNamed", { name: amountOf(variant) })}
      hint={t("giftCards.amounts.formHint")}
      submit={common("action.save")}
      onSubmit={save}
    >
      <AmountFields variant={variant} />
    </Action>
  )
}

export const AmountsCard = ({ product }: { product: Product }): ReactElement => (
  <Card
    title={t("giftCards.amounts.title")}
    hint={t("giftCards.amounts.hint")}
    actions={<AmountAction product={product} />}
  >
    <Rows
      rows={product.variants}
      empty={t("giftCards.amounts.empty")}
      columns={{
        [labelKey(common("label.amount"))]: amountOf,
        Actions: (variant) => (
          <RowActions>
            <AmountAction {...{ product, variant }} />
            <DeleteAction
              kind="product_variant"
              id={variant.id}
              title={common("action.deleteNamed", { name: amountOf(variant) })}
              hint={t("giftCards.product.delete.hint")}
              onSubmit={(_, api) => api.delete(`/products/${product.id}/variants/${variant.id}`)}
            />
          </RowActions>
        ),
      }}
    />
  </Card>
)

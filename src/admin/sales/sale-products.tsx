import { useEffect, useState, type ReactElement } from "react"
import { sumOf } from "../../platform/amounts/allocate"
import { lineName } from "../../platform/language/lines"
import { shownVariantName } from "../../platform/language/variant-names"
import type { ProductOffer, Sale, VariantOffer } from "../../types/offers"
import { t as productsText } from "../products/messages"
import { OFFERS_ON_PAGE, Pager, ProductGroup, SearchInForm } from "../products/offer-pages"
import { useOffers } from "../products/offers"
import {
  amountIn,
  amountText,
  columnName,
  columnsFor,
  paidText,
  type PriceColumn,
} from "../products/price-columns"
import { AmountField, Cell, VariantRow } from "../products/price-fields"
import { useCurrencies } from "../shared/currencies"
import type { Values } from "../shared/edits"
import { Check, Filter } from "../shared/fields"
import { formatMoney } from "../shared/format"
import { Card, Filters, Loaded, Note } from "../shared/layout"
import { t as common } from "../shared/messages"
import { t } from "./messages"
import { listPriceText } from "./terms"

/** A product whose place in the sale, or whose sale prices, the user has changed. */
export interface SaleProduct {
  product: ProductOffer
  columns: PriceColumn[]
  isChosen: boolean
  /** By variant id and column key. */
  typed: Partial<Values>
}

export type SaleProducts = Record<string, SaleProduct>

export const isListed = ({ variants }: ProductOffer): boolean =>
  variants.some(({ list_prices }) => list_prices.length)

export const typedKey = ({ id }: VariantOffer, { key }: PriceColumn): string => `${id}.${key}`

interface PickerProps {
  sale?: Sale
  /** The typed percentage, or null for a sale by prices. */
  percentage: number | null
  isReadOnly: boolean
  changed: SaleProducts
  onChange(changed: SaleProducts): void
}

function SalePrices({
  entry,
  variant,
  percentage,
  onChange,
}: {
  entry: SaleProduct
  variant: VariantOffer
  percentage: number | null
  onChange(entry: SaleProduct): void
}): ReactElement {
  const { product, columns, typed } = entry
  const cells = columns.map((column) => {
    const [regular, stored] = [variant.prices, variant.list_prices].map((prices) =>
      amountIn(prices, column, product.tax_rates),
    )
    if (regular === undefined && (percentage !== null || stored === undefined)) return null
    const [caption, key, was] = [
      columnName(column, columns),
      typedKey(variant, column),
      formatMoney(regular ?? 0, column.code),
    ]
    const reduced = Math.round(((regular ?? 0) * (100 - (percentage ?? 0))) / 100)
    const text =
      percentage === null ? (typed[key] ?? amountText(stored, column)) : amountText(reduced, column)
    const paid = text && paidText(column, text, product.tax_rates)
    return (
      <Cell key={column.key} caption={caption}>
        {percentage === null ? (
          <AmountField
            label={productsText("prices.saleFieldOf", {
              field: caption,
              name: lineName({ title: product.title, description: variant.title }),
            })}
            code={column.code}
            value={text}
            max={key in typed && regular ? amountText(regular - 1, column) : undefined}
            hint={[regular !== undefined && t("pricing.price.regular", { price: was }), paid]
              .filter(Boolean)
              .join(" ")}
            onChange={(next) => onChange({ ...entry, typed: { ...typed, [key]: next } })}
          />
        ) : (
          <div className="txt-compact-small pt-1.5">
            {percentage
              ? t("pricing.price.reduced", {
                  price: formatMoney(reduced, column.code),
                  regular: was,
                })
              : was}
            <div className="txt-compact-xsmall text-grey-60">{paid}</div>
          </div>
        )}
      </Cell>
    )
  })
  return (
    <>
      {cells.some(Boolean) ? (
        cells
      ) : (
        <span className="txt-compact-small">{common("value.noPrice")}</span>
      )}
    </>
  )
}

/** Chooses a sale's products, and shows or takes their sale prices. Choices stay through searches and pages. */
export function SaleProductsCard({
  sale,
  percentage,
  isReadOnly,
  changed,
  onChange,
}: PickerProps): ReactElement {
  const [q, setQ] = useState("")
  const [offset, setOffset] = useState(0)
  const [view, setView] = useState(sale ? "listed" : "all")
  const codes = useCurrencies()
  const offers = useOffers({
    q,
    offset,
    limit: OFFERS_ON_PAGE,
    ...(sale && { price_list_id: sale.id, only_listed: view === "listed" }),
  })
  useEffect(() => setOffset(0), [q, view])
  const markets = offers.data?.markets ?? []
  const entries = (offers.data?.products ?? []).map(
    (product): SaleProduct =>
      changed[product.id] ?? {
        product,
        columns: columnsFor(
          markets,
          codes,
          product.variants.flatMap(({ prices, list_prices }) => [prices, list_prices]),
          product.tax_rates,
        ),
        isChosen: isListed(product),
        typed: {},
      },
  )
  const change = (...some: SaleProduct[]): void =>
    onChange({ ...changed, ...Object.fromEntries(some.map((entry) => [entry.product.id, entry])) })
  const count =
    (sale?.product_count ?? 0) +
    sumOf(
      Object.values(changed),
      ({ isChosen, product }) => Number(isChosen) - Number(isListed(product)),
    )

  return (
    <Card title={common("label.products")} hint={t("pricing.products.chosen", { count })}>
      <Filters>
        <SearchInForm label={productsText("products.search")} value={q} onChange={setQ} />
        {sale && !isReadOnly && (
          <Filter
            label={t("pricing.products.show")}
            value={view}
            options={[
              ["listed", t("pricing.products.listed")],
              ["all", t("pricing.products.all")],
            ]}
            onChange={setView}
          />
        )}
        {!isReadOnly && entries.length > 0 && (
          <Check
            label={t("pricing.products.tickPage")}
            checked={entries.every(({ isChosen }) => isChosen)}
            onChange={({ target }) =>
              change(...entries.map((entry) => ({ ...entry, isChosen: target.checked })))
            }
          />
        )}
      </Filters>
      <Loaded query={offers}>
        {({ count: total }) => (
          <>
            {!entries.length && <Note>{productsText("products.noMatch")}</Note>}
            {entries.map((entry) => {
              const { product, isChosen } = entry
              const variants = product.variants.filter(
                ({ list_prices }) => !isReadOnly || list_prices.length,
              )
              const heading = isReadOnly ? (
                product.title
              ) : (
                <Check
                  label={product.title}
                  checked={isChosen}
                  onChange={({ target }) => change({ ...entry, isChosen: target.checked })}
                />
              )
              return (
                <ProductGroup key={product.id} heading={heading}>
                  {(isChosen ? variants : []).map((variant) => (
                    <VariantRow
                      key={variant.id}
                      name={shownVariantName(variant.title, product.title)}
                    >
                      {isReadOnly ? (
                        <div className="txt-compact-small small:pt-7 small:[li+li_&]:pt-1.5 whitespace-pre-line">
                          {variant.list_prices
                            .map((price) => listPriceText(price, markets))
                            .join("\n")}
                        </div>
                      ) : (
                        <SalePrices {...{ entry, variant, percentage }} onChange={change} />
                      )}
                    </VariantRow>
                  ))}
                </ProductGroup>
              )
            })}
            <Pager offset={offset} count={total} onChange={setOffset} />
          </>
        )}
      </Loaded>
    </Card>
  )
}

import { clx } from "@medusajs/ui"
import type { PropsWithChildren, ReactElement, ReactNode } from "react"
import { decimalsOf } from "../../platform/amounts/currencies"
import type { PriceChange, VariantOffer } from "../../types/offers"
import type { Values } from "../shared/edits"
import { Field } from "../shared/fields"
import { Link } from "../shared/layout"
import { t as common } from "../shared/messages"
import { t } from "./messages"
import {
  amountIn,
  amountText,
  changesOf,
  columnName,
  paidText,
  rangeText,
  type PriceColumn,
  type TaxRates,
} from "./price-columns"

/** A control in a row of variants. On a wide screen, only the first row shows the captions. */
export const Cell = ({
  caption,
  isNarrow,
  children,
}: PropsWithChildren<{ caption: string; isNarrow?: boolean }>): ReactElement => (
  <div
    className={clx(
      "gap-2xsmall flex min-w-0 flex-col",
      isNarrow ? "small:w-24 w-[calc(50%-6px)]" : "small:w-40 w-[calc(50%-6px)]",
    )}
  >
    <span
      aria-hidden
      title={caption}
      className="txt-compact-xsmall-plus text-grey-60 small:truncate small:[li+li_&]:hidden"
    >
      {caption}
    </span>
    {children}
  </div>
)

/** One variant's name, and its controls. */
export const VariantRow = ({
  name,
  actions,
  below,
  children,
}: PropsWithChildren<{
  name: ReactNode
  actions?: ReactNode
  below?: ReactNode
}>): ReactElement => (
  <li className="border-ui-border-base small:px-8 border-t px-4 py-3">
    <div className="gap-small max-small:flex-col flex">
      <div className="small:w-28 small:pt-7 small:[li+li_&]:pt-1.5 small:flex-col max-small:items-center max-small:justify-between flex shrink-0">
        <div className="txt-compact-small-plus [overflow-wrap:anywhere]">{name}</div>
        {actions}
      </div>
      <div className="gap-small flex min-w-0 grow flex-wrap items-start">{children}</div>
    </div>
    {below}
  </li>
)

interface AmountProps {
  label: string
  code: string
  value: string
  hint?: string
  max?: string
  onChange(text: string): void
}

export const AmountField = ({ code, onChange, ...field }: AmountProps): ReactElement => (
  <Field
    {...field}
    isLabelHidden
    type="number"
    inputMode="decimal"
    min={0}
    step={10 ** -decimalsOf(code)}
    onChange={({ target }) => onChange(target.value)}
  />
)

type Charge = VariantOffer["charges"][number]

const chargesIn = (column: PriceColumn, offer?: VariantOffer): Charge[] =>
  offer?.charges.filter(({ region_id }) => column.markets.some(({ id }) => id === region_id)) ?? []

function saleIn(column: PriceColumn, offer?: VariantOffer): Charge["sale"] | undefined {
  const charges = chargesIn(column, offer)
  return (
    charges.find(({ sale }) => sale)?.sale ??
    charges.find(({ unused_sale }) => unused_sale)?.unused_sale
  )
}

const saleKey = ({ key }: PriceColumn): string => `sale.${key}`

/** The texts that a variant's price fields show before any edit, by the fields' keys. */
export function priceTexts(columns: PriceColumn[], rates: TaxRates, offer?: VariantOffer): Values {
  return Object.fromEntries(
    columns.flatMap((column) => {
      const sale = saleIn(column, offer)
      const saleAmount = sale?.is_editable ? amountIn([sale], column, rates) : undefined
      const regular = [column.key, amountText(amountIn(offer?.prices ?? [], column, rates), column)]
      return saleAmount === undefined
        ? [regular]
        : [regular, [saleKey(column), amountText(saleAmount, column)]]
    }),
  )
}

/** The price changes that turn the texts `before` into the texts `now`. */
export function priceChanges(
  columns: PriceColumn[],
  before: Values,
  now: Values,
  offer?: VariantOffer,
): PriceChange[] {
  const isChanged = (key: string): boolean => (now[key] ?? "") !== (before[key] ?? "")
  return columns.flatMap((column) => {
    const [key, sale] = [saleKey(column), saleIn(column, offer)]
    const regular = isChanged(column.key) ? changesOf(column, now[column.key]) : []
    if (!sale || !(key in before) || !isChanged(key)) return regular
    return [
      ...regular,
      ...changesOf(column, now[key]).map((change) => ({
        ...change,
        price_list_id: sale.price_list_id,
      })),
    ]
  })
}

interface Props {
  /** The variant's name, for screen readers. */
  name: string
  columns: PriceColumn[]
  rates: TaxRates
  offer?: VariantOffer
  texts: Values
  onChange(key: string, text: string): void
}

function PriceCell({
  name,
  columns,
  column,
  rates,
  offer,
  texts,
  onChange,
}: Props & { column: PriceColumn }): ReactElement {
  const [caption, sale, text] = [
    columnName(column, columns),
    saleIn(column, offer),
    texts[column.key],
  ]
  const saleText: string | undefined = texts[saleKey(column)]
  const general = columns.find(({ key }) => key === column.code)
  const fallback =
    general &&
    texts[general.key] &&
    paidText({ ...general, markets: column.markets }, texts[general.key], rates)
  const lowest = text && saleText && Number(saleText) < Number(text) ? saleText : text || saleText
  const isSaleUnused = Boolean(text && saleText) && Number(saleText) >= Number(text)
  const totals = chargesIn(column, offer).map(({ total }) => total)
  const unpriced = fallback || t(column.includesTax ? "prices.taxIncluded" : "prices.beforeTax")
  const hint =
    sale && saleText === undefined
      ? t("prices.paid.onSale", { price: rangeText(totals, column.code) })
      : lowest
        ? paidText(column, lowest, rates)
        : unpriced
  return (
    <Cell caption={caption}>
      {saleText !== undefined && (
        <>
          <AmountField
            label={t("prices.saleFieldOf", { field: caption, name })}
            code={column.code}
            value={saleText}
            hint={isSaleUnused ? t("prices.saleUnused") : hint}
            onChange={(typed) => onChange(saleKey(column), typed)}
          />
          <span aria-hidden className="txt-compact-xsmall-plus text-grey-60">
            {t(isSaleUnused ? "prices.regularCharged" : "prices.regular")}
          </span>
        </>
      )}
      <AmountField
        label={t(saleText === undefined ? "grid.fieldOf" : "prices.regularFieldOf", {
          field: caption,
          name,
        })}
        code={column.code}
        value={text}
        hint={saleText === undefined || isSaleUnused ? hint : undefined}
        onChange={(typed) => onChange(column.key, typed)}
      />
      {sale && (
        <span className="txt-compact-xsmall [overflow-wrap:anywhere]">
          <Link to={`/a/pricing/${sale.price_list_id}`}>{sale.name}</Link>
        </span>
      )}
    </Cell>
  )
}

/** A variant's prices, each with what the shopper pays. During a sale, the sale's price comes first. */
export const PriceCells = (props: Props): ReactElement => (
  <>
    {props.columns.map((column) => (
      <PriceCell key={column.key} column={column} {...props} />
    ))}
  </>
)

interface StockProps {
  name: string
  isCounted: boolean
  stored: number
  text: string
  onChange(text: string): void
}

export const StockCell = ({
  name,
  isCounted,
  stored,
  text,
  onChange,
}: StockProps): ReactElement => (
  <Cell caption={common("label.inStock")} isNarrow>
    {isCounted ? (
      <Field
        isLabelHidden
        label={t("stock.stockOf", { name })}
        type="number"
        required
        min={Math.min(0, stored)}
        value={text}
        onChange={({ target }) => onChange(target.value)}
      />
    ) : (
      <span className="txt-compact-small text-grey-60 py-1.5">{t("stock.notCounted")}</span>
    )}
  </Cell>
)

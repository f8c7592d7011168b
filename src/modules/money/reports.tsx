import type { Store } from "@medusajs/medusa"
import type { Response } from "express"
import { sumOf } from "../../platform/amounts/allocate"
import { toDecimal } from "../../platform/amounts/currencies"
import type { Cell } from "../../platform/csv/write"
import { formats } from "../../platform/language/formats"
import { legalText } from "../../platform/language/legal-text"
import { writtenMonth } from "../../platform/language/written-days"
import { Parties, PrintTable, sendPrintable } from "../../platform/print"
import type { TaxRow } from "../../types/money"
import { t } from "./document-messages"

export interface CommissionStatement {
  month: string
  store: Store
  marketplace: Store
  lines: { order_number: number; currency_code: string; sales: number; commission: number }[]
}

export function sendCommissionStatement(
  res: Response,
  { month, store, marketplace, lines }: CommissionStatement,
): void {
  const tables = [...new Set(lines.map(({ currency_code }) => currency_code))].map((code) => {
    const linesInCurrency = lines.filter(({ currency_code }) => currency_code === code)
    return (
      <PrintTable
        key={code}
        head={[t("commission.order"), t("commission.sales"), t("commission.commission")]}
        rows={linesInCurrency.map(({ order_number, sales, commission }) => [
          `#${order_number}`,
          formats.moneyWithCode(sales, code),
          formats.moneyWithCode(commission, code),
        ])}
        foot={[
          t("commission.total"),
          formats.moneyWithCode(
            sumOf(linesInCurrency, ({ sales }) => sales),
            code,
          ),
          formats.moneyWithCode(
            sumOf(linesInCurrency, ({ commission }) => commission),
            code,
          ),
        ]}
      />
    )
  })
  sendPrintable(
    res,
    t("commission.title", { month: writtenMonth(month) }),
    <>
      <Parties
        of={{
          [t("commission.from")]: legalText(marketplace),
          [t("commission.to")]: legalText(store),
        }}
      />
      {tables}
      <p>{lines.length ? t("commission.nothingDue") : t("commission.empty")}</p>
    </>,
  )
}

const AMOUNTS = ["sales", "tax", "refunds", "tax_refunded"] as const

export const taxRows = (rows: TaxRow[]): Cell[][] => [
  ["store", "store_id", "country", "currency", "rate", ...AMOUNTS],
  ...rows.map((row) => [
    row.store_name,
    row.store_id,
    row.country_code,
    row.currency_code,
    { decimal: String(row.rate) },
    ...AMOUNTS.map((name) => ({ decimal: toDecimal(row[name], row.currency_code) })),
  ]),
]

import type { RouteConfig } from "@medusajs/admin"
import { DocumentSeries } from "@medusajs/icons"
import type { ReactElement, ReactNode } from "react"
import { useGet } from "../../../../../admin/shared/api"
import { Field } from "../../../../../admin/shared/fields"
import { Card, Filters, Loaded, Printable } from "../../../../../admin/shared/layout"
import { useSearchParam } from "../../../../../admin/shared/search-param"
import { useStoreFilter } from "../../../../../admin/shared/store-filter"
import { Rows } from "../../../../../admin/shared/table"
import { Money } from "../../../../../admin/shared/values"
import { isStaff } from "../../../../../admin/shell/role"
import { formats } from "../../../../../platform/language/formats"
import type { TaxRow } from "../../../../../types/money"

const amount =
  (name: "sales" | "tax" | "refunds" | "tax_refunded") =>
  (row: TaxRow): ReactNode => <Money amount={row[name]} code={row.currency_code} />

function ReportsPage(): ReactElement {
  const [[chosen, setMonth], { store_id, filter, column }] = [
    useSearchParam("month"),
    useStoreFilter(),
  ]
  const month = chosen || new Date().toISOString().slice(0, 7)
  const query = useGet<{ rows: TaxRow[] }>("/reports/tax", { month, store_id })
  return (
    <Card
      title="Sales and tax"
      hint={`The store orders that were paid in the month, in UTC, with all that has gone back on them since. Sales include their tax.${isStaff() ? "" : " Choose a store for its commission statement."}`}
      actions={
        <>
          {(isStaff() || store_id) && (
            <Printable path="/reports/commission" query={{ month, store_id }}>
              Commission statement
            </Printable>
          )}
          <Printable path="/reports/tax/export" query={{ month, store_id }}>
            Download CSV
          </Printable>
          <Printable path="/reports/tax/export" query={{ month, store_id, format: "xlsx" }}>
            Download .xlsx
          </Printable>
        </>
      }
    >
      <Filters>
        <Field
          label="Month"
          isLabelHidden
          type="month"
          defaultValue={month}
          onChange={({ target }) => target.value && setMonth(target.value)}
        />
        {filter}
      </Filters>
      <Loaded query={query}>
        {({ rows }) => (
          <Rows<TaxRow>
            rows={rows}
            empty="Nothing was paid in this month."
            columns={{
              Store: column,
              Country: ({ country_code }) => formats.countryName(country_code) || "Not given",
              Rate: ({ rate }) => `${rate}%`,
              Sales: amount("sales"),
              Tax: amount("tax"),
              Refunds: amount("refunds"),
              "Tax refunded": amount("tax_refunded"),
            }}
          />
        )}
      </Loaded>
    </Card>
  )
}

export const config: RouteConfig = { link: { label: "Reports", icon: DocumentSeries } }

export default ReportsPage

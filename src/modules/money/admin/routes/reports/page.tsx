import type { RouteConfig } from "@medusajs/admin"
import { DocumentSeries } from "@medusajs/icons"
import type { ReactElement, ReactNode } from "react"
import { useGet } from "../../../../../admin/shared/api"
import { today } from "../../../../../admin/shared/days"
import { Field } from "../../../../../admin/shared/fields"
import { countryName, formatDecimal } from "../../../../../admin/shared/format"
import { labelKey } from "../../../../../admin/shared/label-keys"
import { Card, Filters, Loaded, Printable } from "../../../../../admin/shared/layout"
import { t as common } from "../../../../../admin/shared/messages"
import { useSearchParam } from "../../../../../admin/shared/search-param"
import { useStoreFilter } from "../../../../../admin/shared/store-filter"
import { Rows } from "../../../../../admin/shared/table"
import { Money } from "../../../../../admin/shared/values"
import { isStaff } from "../../../../../admin/shell/role"
import type { TaxRow } from "../../../../../types/money"
import { t } from "../../messages"

const amount =
  (name: "sales" | "tax" | "refunds" | "tax_refunded") =>
  (row: TaxRow): ReactNode => <Money amount={row[name]} code={row.currency_code} />

function ReportsPage(): ReactElement {
  const [[chosen, setMonth], { store_id, filter, column }] = [
    useSearchParam("month"),
    useStoreFilter(),
  ]
  const month = chosen || today().slice(0, "YYYY-MM".length)
  const query = useGet<{ rows: TaxRow[] }>("/reports/tax", { month, store_id })
  return (
    <Card
      title={t("reports.title")}
      hint={isStaff() ? t("reports.hint") : t("reports.hintForSuperAdmins")}
      actions={
        <>
          {(isStaff() || store_id) && (
            <Printable path="/reports/commission" query={{ month, store_id }}>
              {t("reports.commissionStatement")}
            </Printable>
          )}
          <Printable path="/reports/tax/export" query={{ month, store_id }}>
            {t("reports.downloadCsv")}
          </Printable>
          <Printable path="/reports/tax/export" query={{ month, store_id, format: "xlsx" }}>
            {t("reports.downloadXlsx")}
          </Printable>
        </>
      }
    >
      <Filters>
        <Field
          label={t("reports.month")}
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
            empty={t("reports.empty")}
            columns={{
              [labelKey(common("kind.store"))]: column,
              [labelKey(common("label.country"))]: ({ country_code }) =>
                countryName(country_code) || t("reports.noCountry"),
              [labelKey(t("reports.rate"))]: ({ rate }) =>
                common("number.percent", { rate: formatDecimal(rate) }),
              [labelKey(t("sales.title"))]: amount("sales"),
              [labelKey(common("label.tax"))]: amount("tax"),
              [labelKey(t("sales.refunds"))]: amount("refunds"),
              [labelKey(t("reports.taxRefunded"))]: amount("tax_refunded"),
            }}
          />
        )}
      </Loaded>
    </Card>
  )
}

export const config: RouteConfig = { link: { label: t("reports.menu"), icon: DocumentSeries } }

export default ReportsPage

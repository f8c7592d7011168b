import type { OrderDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import { useGet } from "../../../../admin/shared/api"
import { formatDate } from "../../../../admin/shared/format"
import { labelKey } from "../../../../admin/shared/label-keys"
import { Card, Loaded, Printable } from "../../../../admin/shared/layout"
import { t as common } from "../../../../admin/shared/messages"
import { Rows } from "../../../../admin/shared/table"
import { Money } from "../../../../admin/shared/values"
import type { InvoiceSummary } from "../../../../types/invoices"
import { t } from "../messages"

function OrderInvoicesWidget({ order }: OrderDetailsWidgetProps): ReactElement | null {
  const hasOwn = !order.is_sample && !order.children?.length
  const query = useGet<{ invoices: InvoiceSummary[] }>(
    hasOwn ? `/orders/${order.id}/invoices` : null,
  )
  if (!hasOwn) return null
  const mayIssue = query.data?.invoices.length === 0 && order.status !== "canceled"
  return (
    <Card
      title={t("invoices.title")}
      actions={
        mayIssue && (
          <Printable path={`/orders/${order.id}/invoice`}>{t("invoices.issue")}</Printable>
        )
      }
    >
      <Loaded query={query}>
        {({ invoices }) => (
          <Rows
            rows={invoices}
            empty={t("invoices.empty")}
            columns={{
              [labelKey(t("invoices.document"))]: ({ id, reference, kind }) => (
                <Printable path={`/invoices/${id}`}>
                  {t(`invoices.kind.${kind}`, { reference })}
                </Printable>
              ),
              [labelKey(t("invoices.issued"))]: ({ created_at }) => formatDate(created_at),
              [labelKey(common("label.total"))]: ({ total, currency_code }) => (
                <Money amount={total} code={currency_code} />
              ),
            }}
          />
        )}
      </Loaded>
    </Card>
  )
}

export const config: WidgetConfig = { zone: "order.details.after" }

export default OrderInvoicesWidget

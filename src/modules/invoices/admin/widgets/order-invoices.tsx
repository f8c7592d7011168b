import type { OrderDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import { useGet } from "../../../../admin/shared/api"
import { formatDate, inWords } from "../../../../admin/shared/format"
import { Card, Loaded, Printable } from "../../../../admin/shared/layout"
import { Rows } from "../../../../admin/shared/table"
import { Money } from "../../../../admin/shared/values"
import type { InvoiceSummary } from "../../../../types/invoices"

function OrderInvoicesWidget({ order }: OrderDetailsWidgetProps): ReactElement | null {
  const hasOwn = !order.is_sample && !order.children?.length
  const query = useGet<{ invoices: InvoiceSummary[] }>(
    hasOwn ? `/orders/${order.id}/invoices` : null,
  )
  if (!hasOwn) return null
  const mayIssue = query.data?.invoices.length === 0 && order.status !== "canceled"
  return (
    <Card
      title="Invoices"
      actions={
        mayIssue && <Printable path={`/orders/${order.id}/invoice`}>Issue the invoice</Printable>
      }
    >
      <Loaded query={query}>
        {({ invoices }) => (
          <Rows
            rows={invoices}
            empty="The invoice is issued when the payment is captured. It never changes after that."
            columns={{
              Document: ({ id, reference, kind }) => (
                <Printable path={`/invoices/${id}`}>
                  {inWords(kind)} {reference}
                </Printable>
              ),
              Issued: ({ created_at }) => formatDate(created_at),
              Total: ({ total, currency_code }) => <Money amount={total} code={currency_code} />,
            }}
          />
        )}
      </Loaded>
    </Card>
  )
}

export const config: WidgetConfig = { zone: "order.details.after" }

export default OrderInvoicesWidget

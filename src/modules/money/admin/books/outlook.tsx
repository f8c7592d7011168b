import type { ReactElement, ReactNode } from "react"
import { useGet } from "../../../../admin/shared/api"
import { useCurrencies } from "../../../../admin/shared/currencies"
import { Panel } from "../../../../admin/shared/form"
import { formatMoney, formatTime } from "../../../../admin/shared/format"
import { labelKey } from "../../../../admin/shared/label-keys"
import { Card, Loaded } from "../../../../admin/shared/layout"
import { t as common } from "../../../../admin/shared/messages"
import { Rows } from "../../../../admin/shared/table"
import { Money, OrderLink } from "../../../../admin/shared/values"
import type { AdminPayout } from "../../../../types/admin"
import type { Cause, Outlook } from "../../../../types/money"
import { t } from "../messages"

const WAITS = {
  shipment: t("outlook.waitsFor.shipment"),
  review: t("outlook.waitsFor.review"),
  dispute: t("outlook.waitsFor.dispute"),
  case: t("outlook.waitsFor.case"),
  refund: t("outlook.waitsFor.refund"),
}

const causeOf = ({ order_id, display_id, purchase_display_id, reason }: Cause): ReactNode =>
  order_id ? (
    <OrderLink
      id={order_id}
      display_id={display_id ?? 0}
      purchase_display_id={purchase_display_id}
    />
  ) : (
    (reason ?? t("outlook.carriedOver"))
  )

const Causes = ({
  causes,
  code,
  empty,
}: {
  causes: Cause[]
  code: string
  empty: string
}): ReactElement => (
  <Rows
    rows={causes}
    empty={empty}
    columns={{
      [labelKey(t("ledger.cause"))]: causeOf,
      [labelKey(common("label.amount"))]: ({ amount }) => <Money amount={amount} code={code} />,
    }}
  />
)

function nextPayout({ next_payout_at, minimums }: Outlook, [code = "usd"]: string[]): string {
  const minimum = minimums[code] ?? minimums.default
  const when = next_payout_at
    ? t("outlook.nextPayout", { time: formatTime(next_payout_at) })
    : t("outlook.manualPayouts")
  if (!minimum) return when
  const smallest = t("outlook.minimum", { amount: formatMoney(minimum, code) })
  return `${when} ${smallest}`
}

export function OutlookCards({ storeId }: { storeId?: string }): ReactElement {
  const [query, codes] = [
    useGet<{ outlook: Outlook }>("/balance/outlook", { store_id: storeId }),
    useCurrencies(),
  ]
  return (
    <Loaded query={query}>
      {({ outlook }) => (
        <>
          {outlook.shortfalls.map(({ currency_code: code, causes }) => (
            <Card
              key={code}
              title={t("outlook.shortfall.title", { currency: code.toUpperCase() })}
              hint={t("outlook.shortfall.hint")}
            >
              <Causes {...{ causes, code }} empty={t("outlook.shortfall.empty")} />
            </Card>
          ))}
          <Card title={t("outlook.pending.title")} hint={nextPayout(outlook, codes)}>
            <Rows
              rows={outlook.pending}
              empty={t("outlook.pending.empty")}
              columns={{
                [labelKey(common("label.order"))]: (order) => <OrderLink {...order} />,
                [labelKey(t("outlook.availableWhen"))]: ({ waits_for, available_at }) =>
                  waits_for === "hold" ? formatTime(available_at ?? "") : WAITS[waits_for],
                [labelKey(common("label.amount"))]: ({ amount, currency_code }) => (
                  <Money amount={amount} code={currency_code} />
                ),
              }}
            />
          </Card>
        </>
      )}
    </Loaded>
  )
}

function PayoutOrderList({ id, currency_code }: AdminPayout): ReactElement {
  const query = useGet<{ parts: Cause[] }>(`/payouts/${id}/orders`)
  return (
    <Loaded query={query}>
      {({ parts }) => (
        <Causes causes={parts} code={currency_code} empty={t("payouts.orders.empty")} />
      )}
    </Loaded>
  )
}

export const PayoutOrders = (payout: AdminPayout): ReactElement => (
  <Panel
    label={common("label.orders")}
    title={t("payouts.orders.title")}
    hint={formatMoney(payout.amount, payout.currency_code)}
  >
    {() => <PayoutOrderList {...payout} />}
  </Panel>
)

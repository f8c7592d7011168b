import type { ReactElement } from "react"
import type { Query } from "../../../../admin/shared/api"
import { Field, MoneyField, TextField } from "../../../../admin/shared/fields"
import { Action } from "../../../../admin/shared/form"
import { formatDate, formatMoney, toMinorUnits } from "../../../../admin/shared/format"
import { forEachRow, PagedTable, RowActions } from "../../../../admin/shared/table"
import { Money, Status, StoreLink } from "../../../../admin/shared/values"
import { isStaff } from "../../../../admin/shell/role"
import type { AdminPayout } from "../../../../types/admin"
import { PayoutCover } from "./outlook"

function PayoutActions(payout: AdminPayout): ReactElement | null {
  const { id, status, provider, currency_code: code } = payout
  const left = payout.amount - payout.amount_reversed
  const markFailed = (
    <Action
      label="Mark failed"
      hint="The money returns to the store's balance."
      isDangerous
      onSubmit={(values, api) => api.post(`/payouts/${id}/mark-failed`, values)}
    >
      <TextField label="Reason" name="reason" required />
    </Action>
  )
  if (provider !== "manual") {
    if (status === "pending") return markFailed
    return status !== "paid" ? null : (
      <Action
        label="Reverse"
        hint="Takes money back from the store's Stripe account, and returns it to its balance."
        isDangerous
        onSubmit={({ amount }, api) =>
          api.post(`/payouts/${id}/reverse`, { amount: toMinorUnits(amount, code) })
        }
      >
        <MoneyField label="Amount" name="amount" code={code} amount={left} required />
      </Action>
    )
  }
  return status !== "pending" ? null : (
    <>
      <Action
        label="Mark paid"
        hint={`Do this once the bank has sent the ${formatMoney(left, code)}.`}
        onSubmit={(values, api) => api.post(`/payouts/${id}/mark-paid`, values)}
      >
        <Field label="Bank reference" name="reference" required />
      </Action>
      {markFailed}
    </>
  )
}

const sumOf = ({ amount, currency_code }: AdminPayout): string => formatMoney(amount, currency_code)

function MarkSeveralPaid({ payouts }: { payouts: AdminPayout[] }): ReactElement | null {
  const open = payouts.filter(
    ({ status, provider }) => status === "pending" && provider === "manual",
  )
  if (!open.length) return null
  return (
    <Action
      label="Mark selected paid"
      hint={`Do this once the bank has sent ${open.map(sumOf).join(", ")}.`}
      onSubmit={(values, api) =>
        forEachRow(open, sumOf, ({ id }) => api.post(`/payouts/${id}/mark-paid`, values))
      }
    >
      <Field label="Bank reference" name="reference" required />
    </Action>
  )
}

export const PayoutTable = ({ query = {} }: { query?: Query }): ReactElement => (
  <PagedTable<AdminPayout>
    path="/payouts"
    list="payouts"
    query={query}
    pageSize={10}
    empty="No payouts."
    bulk={
      isStaff()
        ? undefined
        : { nameOf: sumOf, actions: (payouts) => <MarkSeveralPaid payouts={payouts} /> }
    }
    columns={{
      Date: ({ created_at }) => formatDate(created_at),
      Store: !isStaff() && !query.store_id && (({ store_id }) => <StoreLink id={store_id} />),
      Status: ({ status, is_held }) => <Status of={is_held ? "held" : status} />,
      Reference: ({ reference, problem, amount_reversed, currency_code }) =>
        [
          reference,
          problem,
          amount_reversed && `${formatMoney(amount_reversed, currency_code)} reversed`,
        ]
          .filter(Boolean)
          .join("\n"),
      Amount: ({ amount, currency_code }) => <Money amount={amount} code={currency_code} />,
      Actions: (payout) => (
        <RowActions>
          <PayoutCover {...payout} />
          {!isStaff() && <PayoutActions {...payout} />}
        </RowActions>
      ),
    }}
  />
)

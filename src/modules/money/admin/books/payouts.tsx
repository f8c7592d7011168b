import type { ReactElement } from "react"
import { useGet, type Api, type Query } from "../../../../admin/shared/api"
import type { Values } from "../../../../admin/shared/edits"
import { Check, Field, MoneyField, TextField } from "../../../../admin/shared/fields"
import { Action } from "../../../../admin/shared/form"
import { formatDate, formatMoney, toMinorUnits } from "../../../../admin/shared/format"
import { forEachRow, PagedTable, RowActions } from "../../../../admin/shared/table"
import { Money, Status, StoreLink } from "../../../../admin/shared/values"
import { isStaff } from "../../../../admin/shell/role"
import type { AdminPayout } from "../../../../types/admin"
import { PayoutCover } from "./outlook"

const sumOf = ({ amount, currency_code }: AdminPayout): string => formatMoney(amount, currency_code)

/** A pending manual payout has a `problem` only if it has no account to pay to. */
const isPayable = ({ is_held, problem }: AdminPayout): boolean => !is_held && !problem

/** Asks by name about a payout that the bank file leaves out. */
function PaidAnyway({
  payout,
  required,
}: {
  payout: AdminPayout
  required?: boolean
}): ReactElement {
  const { data } = useGet<{ stores: { name: string }[] }>("/stores", { id: payout.store_id })
  const reason = payout.is_held
    ? "The payout is held"
    : (payout.problem ?? "It has not been exported")
  return (
    <Check
      name={payout.id}
      required={required}
      label={`${data?.stores[0]?.name ?? "..."} has been paid its ${sumOf(payout)} all the same. ${reason}.`}
    />
  )
}

/** The server checks again, since a payout can be held after the page has loaded. */
const markPaid = ({ id }: AdminPayout, values: Values, api: Api): Promise<unknown> =>
  api.post(`/payouts/${id}/mark-paid`, {
    reference: values.reference,
    only_if_payable: !values[id],
  })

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
        onSubmit={(values, api) => markPaid(payout, values, api)}
      >
        <Field label="Bank reference" name="reference" required />
        {!isPayable(payout) && <PaidAnyway payout={payout} required />}
      </Action>
      {markFailed}
    </>
  )
}

function MarkSeveralPaid({ payouts }: { payouts: AdminPayout[] }): ReactElement | null {
  const open = payouts.filter(
    ({ status, provider }) => status === "pending" && provider === "manual",
  )
  if (!open.length) return null
  // One that was made, or got its account, after the export is not in the file that went to the bank.
  const hasFile = open.some(({ exported_at }) => exported_at)
  const payable = open.filter((each) => isPayable(each) && (each.exported_at || !hasFile))
  const others = open.filter((each) => !payable.includes(each))
  return (
    <Action
      label="Mark selected paid"
      hint={
        payable.length
          ? `Do this once the bank has sent ${payable.map(sumOf).join(", ")}.`
          : "None of these payouts is in the bank file."
      }
      onSubmit={async (values, api) => {
        const chosen = open.filter((payout) => payable.includes(payout) || values[payout.id])
        if (!chosen.length)
          throw new Error("Nothing was marked: tick each payout that has been paid.")
        await forEachRow(chosen, sumOf, (payout) => markPaid(payout, values, api))
      }}
    >
      <Field label="Bank reference" name="reference" required />
      {others.length > 0 && (
        <fieldset className="gap-xsmall flex flex-col">
          <legend className="txt-compact-small-plus mb-1">
            Not in the bank file, and left out unless you tick them
          </legend>
          {others.map((payout) => (
            <PaidAnyway key={payout.id} payout={payout} />
          ))}
        </fieldset>
      )}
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

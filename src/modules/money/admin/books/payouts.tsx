import type { ReactElement } from "react"
import { useGet, type Api, type Query } from "../../../../admin/shared/api"
import type { Values } from "../../../../admin/shared/edits"
import { Check, Field, MoneyField, TextField } from "../../../../admin/shared/fields"
import { Action } from "../../../../admin/shared/form"
import { formatDate, formatMoney, toMinorUnits } from "../../../../admin/shared/format"
import { labelKey } from "../../../../admin/shared/label-keys"
import { t as common } from "../../../../admin/shared/messages"
import { forEachRow, PagedTable, RowActions } from "../../../../admin/shared/table"
import { Money, Status, StoreLink } from "../../../../admin/shared/values"
import { isStaff } from "../../../../admin/shell/role"
import type { AdminPayout } from "../../../../types/admin"
import { t } from "../messages"
import { PayoutOrders } from "./outlook"

const sumOf = ({ amount, currency_code }: AdminPayout): string => formatMoney(amount, currency_code)

/** A pending manual payout has a `problem` only if it has no account to pay to. */
const isPayable = ({ is_held, problem }: AdminPayout): boolean => !is_held && !problem

function paidAnywayLabel(payout: AdminPayout, store: string): string {
  const [amount, problem] = [sumOf(payout), payout.problem]
  if (payout.is_held) return t("payouts.paidAnyway.held", { store, amount })
  return problem
    ? t("payouts.paidAnyway.problem", { store, amount, problem })
    : t("payouts.paidAnyway.notExported", { store, amount })
}

/** A checkbox to confirm that a payout was paid although the bank file leaves it out. */
function PaidAnyway({
  payout,
  required,
}: {
  payout: AdminPayout
  required?: boolean
}): ReactElement {
  const { data } = useGet<{ stores: { name: string }[] }>("/stores", { id: payout.store_id })
  const label = paidAnywayLabel(payout, data?.stores[0]?.name ?? "...")
  return <Check name={payout.id} required={required} label={label} />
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
      label={t("payouts.markFailed.label")}
      hint={t("payouts.markFailed.hint")}
      isDangerous
      onSubmit={(values, api) => api.post(`/payouts/${id}/mark-failed`, values)}
    >
      <TextField label={common("label.reason")} name="reason" required />
    </Action>
  )
  if (provider !== "manual") {
    if (status === "pending") return markFailed
    return status !== "paid" ? null : (
      <Action
        label={t("payouts.reverse.label")}
        hint={t("payouts.reverse.hint")}
        isDangerous
        onSubmit={({ amount }, api) =>
          api.post(`/payouts/${id}/reverse`, { amount: toMinorUnits(amount, code) })
        }
      >
        <MoneyField
          label={common("label.amount")}
          name="amount"
          code={code}
          amount={left}
          required
        />
      </Action>
    )
  }
  return status !== "pending" ? null : (
    <>
      <Action
        label={t("payouts.markPaid.label")}
        hint={t("payouts.markPaid.hint", { amount: formatMoney(left, code) })}
        onSubmit={(values, api) => markPaid(payout, values, api)}
      >
        <Field label={t("payouts.markPaid.reference")} name="reference" required />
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
  // A payout that was created, or got its bank account, after the export is not in the file that the bank
  // received.
  const hasFile = open.some(({ exported_at }) => exported_at)
  const payable = open.filter((each) => isPayable(each) && (each.exported_at || !hasFile))
  const others = open.filter((each) => !payable.includes(each))
  return (
    <Action
      label={t("payouts.markSelectedPaid.label")}
      hint={
        payable.length
          ? t("payouts.markSelectedPaid.hint", { amounts: payable.map(sumOf).join(", ") })
          : t("payouts.markSelectedPaid.noneExported")
      }
      onSubmit={async (values, api) => {
        const chosen = open.filter((payout) => payable.includes(payout) || values[payout.id])
        if (!chosen.length) throw new Error(t("payouts.markSelectedPaid.noneTicked"))
        await forEachRow(chosen, sumOf, (payout) => markPaid(payout, values, api))
      }}
    >
      <Field label={t("payouts.markPaid.reference")} name="reference" required />
      {others.length > 0 && (
        <fieldset className="gap-xsmall flex flex-col">
          <legend className="txt-compact-small-plus mb-1">
            {t("payouts.markSelectedPaid.notExported")}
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
    empty={t("payouts.empty")}
    bulk={
      isStaff()
        ? undefined
        : { nameOf: sumOf, actions: (payouts) => <MarkSeveralPaid payouts={payouts} /> }
    }
    columns={{
      [labelKey(t("ledger.date"))]: ({ created_at }) => formatDate(created_at),
      [labelKey(common("kind.store"))]:
        !isStaff() && !query.store_id && (({ store_id }) => <StoreLink id={store_id} />),
      [labelKey(common("label.status"))]: ({ status, is_held }) => (
        <Status subject="payout" of={is_held ? "held" : status} />
      ),
      [labelKey(t("payouts.reference"))]: ({
        reference,
        problem,
        amount_reversed,
        currency_code,
      }) =>
        [
          reference,
          problem,
          amount_reversed &&
            t("payouts.amountReversed", { amount: formatMoney(amount_reversed, currency_code) }),
        ]
          .filter(Boolean)
          .join("\n"),
      [labelKey(common("label.amount"))]: ({ amount, currency_code }) => (
        <Money amount={amount} code={currency_code} />
      ),
      Actions: (payout) => (
        <RowActions>
          <PayoutOrders {...payout} />
          {!isStaff() && <PayoutActions {...payout} />}
        </RowActions>
      ),
    }}
  />
)

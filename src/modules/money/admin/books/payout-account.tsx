import type { ReactElement } from "react"
import { useGet } from "../../../../admin/shared/api"
import { Field } from "../../../../admin/shared/fields"
import { Action } from "../../../../admin/shared/form"
import { formatTime } from "../../../../admin/shared/format"
import { Card, Loaded, Note } from "../../../../admin/shared/layout"
import { isStaff, role } from "../../../../admin/shell/role"
import type { AdminPayoutAccount } from "../../../../types/admin"

type Props = AdminPayoutAccount & { store_id?: string }

const BankAction = ({ bank_account: bank, store_id }: Props): ReactElement => (
  <Action
    label={bank ? "Change bank account" : "Add bank account"}
    hint="All of the store's admins are told. After a change by one of them, new payouts wait 3 days. Those that have been made go to the account that they were made for."
    submit="Save"
    onSubmit={({ bank_code, ...account }, api) =>
      api.post("/payout-account", {
        store_id,
        bank_account: { ...account, bank_code: bank_code || undefined },
      })
    }
  >
    <Field label="Account holder" name="holder" required defaultValue={bank?.holder} />
    <Field label="IBAN or account number" name="number" required defaultValue={bank?.number} />
    <Field
      label="Bank code"
      hint="If your bank needs one."
      name="bank_code"
      defaultValue={bank?.bank_code}
    />
  </Action>
)

const StripeAction = ({ stripe_account_id, store_id }: Props): ReactElement => (
  <Action
    label={stripe_account_id ? "Continue at Stripe" : "Connect Stripe"}
    hint="Stripe asks for your business and bank details, and then sends you back here."
    submit="Go to Stripe"
    onSubmit={async ({ country }, api) => {
      const { link } = await api.post<{ link: { url: string } }>(
        "/payout-account/onboarding-link",
        { store_id, country: country || undefined },
      )
      window.location.assign(link.url)
    }}
  >
    {!stripe_account_id && (
      <Field
        label="Country"
        hint="Two letters, such as US. Leave it empty for the marketplace's own."
        name="country"
        pattern="[A-Za-z]{2}"
      />
    )}
  </Action>
)

const DashboardAction = ({ store_id }: Props): ReactElement => (
  <Action
    label="Open Stripe"
    hint="Shows the store's balance and bank account at Stripe."
    submit="Go to Stripe"
    onSubmit={async (_, api) => {
      const { link } = await api.post<{ link: { url: string } }>("/payout-account/dashboard-link", {
        store_id,
      })
      window.location.assign(link.url)
    }}
  />
)

const DisconnectAction = ({ store_id }: Props): ReactElement => (
  <Action
    label="Disconnect Stripe"
    hint="The store can then connect another account, or be paid by hand to its bank account."
    isDangerous
    onSubmit={(_, api) => api.post("/payout-account/disconnect", { store_id })}
  />
)

const ConfirmAction = ({ waits_until, store_id }: Props): ReactElement => (
  <Action
    label="Confirm change"
    hint="Payouts go to the new account at once. Check it with the store first, by a way that you knew before."
    onSubmit={(_, api) => api.post("/payout-account/confirm", { store_id, waits_until })}
  />
)

const isWaiting = ({ waits_until }: AdminPayoutAccount): boolean =>
  Date.parse(waits_until ?? "") > Date.now()

function describe(account: AdminPayoutAccount, isStripe: boolean): string {
  const { bank_account: bank, stripe_account_id, stripe_blocked_by } = account
  if (!isStripe) return bank ? `${bank.holder}, ${bank.number}` : "No bank account has been given."
  if (!stripe_account_id)
    return `${stripe_blocked_by ?? "Stripe is not connected, so nothing can be paid out yet"}.`
  return stripe_blocked_by
    ? `Stripe cannot pay out yet: ${stripe_blocked_by}.`
    : "Stripe is connected."
}

export function PayoutAccountCard({ storeId }: { storeId?: string }): ReactElement {
  const query = useGet<{
    payout_account: AdminPayoutAccount
    provider: string
    has_stripe: boolean
  }>("/payout-account", { store_id: storeId, refresh: "true" })
  const isStripe = query.data?.provider === "stripe"
  const account = query.data?.payout_account
  const isConnected = query.data?.has_stripe && account?.stripe_account_id
  const AtStripe = isConnected && !account.stripe_blocked_by ? DashboardAction : StripeAction
  const waiting = account && isWaiting(account)
  return (
    <Card
      title="Where payouts go"
      hint={waiting && `Changed: payouts wait until ${formatTime(account.waits_until ?? "")}.`}
      actions={
        account &&
        role() !== "support" && (
          <>
            {waiting && !isStaff() && <ConfirmAction {...account} store_id={storeId} />}
            {query.data?.has_stripe && <AtStripe {...account} store_id={storeId} />}
            {!isConnected && <BankAction {...account} store_id={storeId} />}
            {isConnected && !isStaff() && <DisconnectAction {...account} store_id={storeId} />}
          </>
        )
      }
    >
      <Loaded query={query}>
        {({ payout_account }) => <Note>{describe(payout_account, isStripe)}</Note>}
      </Loaded>
    </Card>
  )
}

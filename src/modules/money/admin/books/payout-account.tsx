import type { ReactElement } from "react"
import { useGet } from "../../../../admin/shared/api"
import { Field } from "../../../../admin/shared/fields"
import { Action } from "../../../../admin/shared/form"
import { formatTime } from "../../../../admin/shared/format"
import { Card, Loaded, Note } from "../../../../admin/shared/layout"
import { t as common } from "../../../../admin/shared/messages"
import { isStaff, role } from "../../../../admin/shell/role"
import type { AdminPayoutAccount } from "../../../../types/admin"
import { t } from "../messages"

type Props = AdminPayoutAccount & { store_id?: string }

/** The fields have the API's names, so that a refusal is shown beside its field. */
const BankAction = ({ bank_account: bank, store_id }: Props): ReactElement => (
  <Action
    label={bank ? t("payoutAccount.bank.change") : t("payoutAccount.bank.add")}
    hint={t("payoutAccount.bank.hint")}
    submit={common("action.save")}
    onSubmit={(values, api) =>
      api.post("/payout-account", {
        store_id,
        bank_account: {
          holder: values["bank_account.holder"],
          number: values["bank_account.number"],
          bank_code: values["bank_account.bank_code"] || undefined,
        },
      })
    }
  >
    <Field
      label={t("payoutAccount.bank.holder")}
      name="bank_account.holder"
      maxLength={140}
      required
      defaultValue={bank?.holder}
    />
    <Field
      label={t("payoutAccount.bank.number")}
      name="bank_account.number"
      maxLength={50}
      required
      defaultValue={bank?.number}
    />
    <Field
      label={t("payoutAccount.bank.code")}
      hint={t("payoutAccount.bank.codeHint")}
      name="bank_account.bank_code"
      maxLength={50}
      defaultValue={bank?.bank_code}
    />
  </Action>
)

const StripeAction = ({ stripe_account_id, store_id }: Props): ReactElement => (
  <Action
    label={
      stripe_account_id ? t("payoutAccount.stripe.continue") : t("payoutAccount.stripe.connect")
    }
    hint={t("payoutAccount.stripe.connectHint")}
    submit={t("payoutAccount.stripe.submit")}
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
        label={common("label.country")}
        hint={t("payoutAccount.stripe.countryHint")}
        name="country"
        pattern="[A-Za-z]{2}"
      />
    )}
  </Action>
)

const DashboardAction = ({ store_id }: Props): ReactElement => (
  <Action
    label={t("payoutAccount.stripe.open")}
    hint={t("payoutAccount.stripe.openHint")}
    submit={t("payoutAccount.stripe.submit")}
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
    label={t("payoutAccount.stripe.disconnect")}
    hint={t("payoutAccount.stripe.disconnectHint")}
    isDangerous
    onSubmit={(_, api) => api.post("/payout-account/disconnect", { store_id })}
  />
)

const ConfirmAction = ({ waits_until, store_id }: Props): ReactElement => (
  <Action
    label={t("payoutAccount.confirm.label")}
    hint={t("payoutAccount.confirm.hint")}
    onSubmit={(_, api) => api.post("/payout-account/confirm", { store_id, waits_until })}
  />
)

const isWaiting = ({ waits_until }: AdminPayoutAccount): boolean =>
  Date.parse(waits_until ?? "") > Date.now()

function describe(account: AdminPayoutAccount, isStripe: boolean): string {
  const { bank_account: bank, stripe_account_id, stripe_blocked_by } = account
  if (!isStripe)
    return bank
      ? t("payoutAccount.bank.summary", { holder: bank.holder, number: bank.number })
      : t("payoutAccount.bank.none")
  if (!stripe_account_id)
    return stripe_blocked_by
      ? t("payoutAccount.stripe.unavailable", { problem: stripe_blocked_by })
      : t("payoutAccount.stripe.notConnected")
  return stripe_blocked_by
    ? t("payoutAccount.stripe.blocked", { problem: stripe_blocked_by })
    : t("payoutAccount.stripe.connected")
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
      title={t("payoutAccount.title")}
      hint={
        waiting && t("payoutAccount.waitsUntil", { time: formatTime(account.waits_until ?? "") })
      }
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

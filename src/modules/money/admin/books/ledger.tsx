import { type ReactElement, useState } from "react"
import { downloadUrl } from "../../../../admin/shared/api"
import { useCurrencies } from "../../../../admin/shared/currencies"
import { today } from "../../../../admin/shared/days"
import { FieldErrors } from "../../../../admin/shared/field-errors"
import {
  Field,
  MoneyField,
  SelectField,
  TextField,
  FormatField,
} from "../../../../admin/shared/fields"
import { Action } from "../../../../admin/shared/form"
import { formatTime, toMinorUnits } from "../../../../admin/shared/format"
import { labelKey } from "../../../../admin/shared/label-keys"
import { Card } from "../../../../admin/shared/layout"
import { t as common } from "../../../../admin/shared/messages"
import { PagedTable } from "../../../../admin/shared/table"
import { Money, OrderLink } from "../../../../admin/shared/values"
import { isStaff } from "../../../../admin/shell/role"
import { addDays } from "../../../../platform/language/calendar"
import type { AdminLedgerEntry } from "../../../../types/admin"
import { t } from "../messages"

function Statement({ storeId }: { storeId?: string }): ReactElement {
  return (
    <Action
      label={t("ledger.statement.label")}
      hint={t("ledger.statement.hint")}
      submit={common("action.download")}
      onSubmit={async ({ from, last, format }) => {
        if (last < from) throw new FieldErrors({ last: t("ledger.statement.invalidPeriod") })
        const to = addDays(last, 1)
        window.location.assign(
          downloadUrl("/ledger/statement", { store_id: storeId, from, to, format }),
        )
      }}
    >
      <Field
        label={t("ledger.statement.firstDay")}
        name="from"
        type="date"
        required
        defaultValue={`${today().slice(0, 8)}01`}
      />
      <Field
        label={t("ledger.statement.lastDay")}
        name="last"
        type="date"
        required
        defaultValue={today()}
      />
      <FormatField />
    </Action>
  )
}

function Adjustment({ storeId }: { storeId?: string }): ReactElement {
  const codes = useCurrencies()
  const [chosen, setCode] = useState<string>()
  const code = chosen ?? codes[0] ?? "usd"
  return (
    <Action
      label={t("ledger.adjustment.label")}
      hint={t("ledger.adjustment.hint")}
      onSubmit={({ amount, reason }, api) =>
        api.post("/ledger/adjustments", {
          store_id: storeId,
          currency_code: code,
          amount: toMinorUnits(amount, code),
          reason,
        })
      }
    >
      <SelectField
        label={common("label.currency")}
        value={code}
        options={codes.map((each) => [each, each.toUpperCase()])}
        onChange={({ target }) => setCode(target.value)}
      />
      <MoneyField
        label={common("label.amount")}
        hint={t("ledger.adjustment.amountHint")}
        name="amount"
        code={code}
        min={undefined}
        required
      />
      <TextField
        label={common("label.reason")}
        hint={t("ledger.adjustment.reasonHint")}
        name="reason"
        maxLength={1000}
        required
      />
    </Action>
  )
}

export const LedgerCard = ({ storeId }: { storeId?: string }): ReactElement => (
  <Card
    title={t("ledger.title")}
    actions={
      <>
        {!isStaff() && <Adjustment storeId={storeId} />}
        <Statement storeId={storeId} />
      </>
    }
  >
    <PagedTable<AdminLedgerEntry>
      path="/ledger"
      list="entries"
      query={{ store_id: storeId }}
      pageSize={10}
      empty={t("ledger.empty")}
      columns={{
        [labelKey(t("ledger.date"))]: ({ created_at }) => formatTime(created_at),
        [labelKey(t("ledger.entry"))]: ({ type }) => t(`ledger.entryType.${type}`),
        [labelKey(t("ledger.cause"))]: ({ order, reason }) =>
          order ? <OrderLink {...order} /> : reason,
        [labelKey(common("label.amount"))]: ({ amount, currency_code }) => (
          <Money amount={amount} code={currency_code} />
        ),
      }}
    />
  </Card>
)

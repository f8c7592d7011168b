import { type ReactElement, useState } from "react"
import { downloadUrl } from "../../../../admin/shared/api"
import { useCurrencies } from "../../../../admin/shared/currencies"
import {
  Field,
  MoneyField,
  SelectField,
  TextField,
  FormatField,
} from "../../../../admin/shared/fields"
import { Action } from "../../../../admin/shared/form"
import { formatTime, inWords, toMinorUnits } from "../../../../admin/shared/format"
import { Card } from "../../../../admin/shared/layout"
import { PagedTable } from "../../../../admin/shared/table"
import { Money, OrderLink } from "../../../../admin/shared/values"
import { isStaff } from "../../../../admin/shell/role"
import type { AdminLedgerEntry } from "../../../../types/admin"

const DAY = 86_400_000

function Statement({ storeId }: { storeId?: string }): ReactElement {
  const today = new Date().toISOString().slice(0, 10)
  return (
    <Action
      label="Statement"
      hint="The period's entries, with opening and closing balances. Days are in UTC."
      submit="Download"
      onSubmit={async ({ from, last, format }) => {
        if (last < from) throw new Error("The last day is before the first")
        const to = new Date(Date.parse(last) + DAY).toISOString()
        window.location.assign(
          downloadUrl("/ledger/statement", { store_id: storeId, from, to, format }),
        )
      }}
    >
      <Field
        label="First day"
        name="from"
        type="date"
        required
        defaultValue={`${today.slice(0, 8)}01`}
      />
      <Field label="Last day" name="last" type="date" required defaultValue={today} />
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
      label="Post adjustment"
      hint="It is available at once, and can be undone only by another."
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
        label="Currency"
        value={code}
        options={codes.map((each) => [each, each.toUpperCase()])}
        onChange={({ target }) => setCode(target.value)}
      />
      <MoneyField
        label="Amount"
        hint="Below zero takes money from the store."
        name="amount"
        code={code}
        min={undefined}
        required
      />
      <TextField label="Reason" hint="The store sees it." name="reason" required />
    </Action>
  )
}

export const LedgerCard = ({ storeId }: { storeId?: string }): ReactElement => (
  <Card
    title="Ledger"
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
      empty="No entries yet."
      columns={{
        Date: ({ created_at }) => formatTime(created_at),
        Entry: ({ type }) => inWords(type),
        For: ({ order, reason }) => (order ? <OrderLink {...order} /> : reason),
        Amount: ({ amount, currency_code }) => <Money amount={amount} code={currency_code} />,
      }}
    />
  </Card>
)

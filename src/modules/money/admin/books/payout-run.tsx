import { Button } from "@medusajs/ui"
import { useState, type ReactElement } from "react"
import { downloadUrl, useGet } from "../../../../admin/shared/api"
import { Filter, optionsOf } from "../../../../admin/shared/fields"
import { Action } from "../../../../admin/shared/form"
import { formatMoney } from "../../../../admin/shared/format"
import { Card, Loaded, Note } from "../../../../admin/shared/layout"
import { useSearchParam } from "../../../../admin/shared/search-param"
import { Rows } from "../../../../admin/shared/table"
import { StoreLink } from "../../../../admin/shared/values"
import type { AdminPayoutRun } from "../../../../types/admin"
import type { PlannedPayout } from "../../../../types/money"
import { PayoutTable } from "./payouts"

const Outcome = ({ payouts, skipped }: AdminPayoutRun): ReactElement => (
  <Note role="status">
    <div>
      The run made {payouts.length} {payouts.length === 1 ? "payout" : "payouts"}.
      {skipped.map(({ store_id, currency_code, problem }, index) => (
        <div key={index}>
          <StoreLink id={store_id} /> was not paid its {currency_code.toUpperCase()}: {problem}
        </div>
      ))}
    </div>
  </Note>
)

function Preview({ storeId }: { storeId?: string }): ReactElement {
  const query = useGet<{ payouts: PlannedPayout[] }>("/payouts/preview", { store_id: storeId })
  return (
    <Loaded query={query}>
      {({ payouts }) => (
        <Rows
          rows={payouts}
          empty="A run would pay nothing now."
          columns={{
            Store: ({ store_id }) => <StoreLink id={store_id} />,
            "It would pay": ({ amount, currency_code, problem }) =>
              problem
                ? `Not its ${formatMoney(amount, currency_code)}: ${problem}`
                : formatMoney(amount, currency_code),
          }}
        />
      )}
    </Loaded>
  )
}

/** For super-admins: every store's payouts, or one's. */
export function PayoutRunCard({ storeId }: { storeId?: string }): ReactElement {
  const [status, setStatus] = useSearchParam("status")
  const [run, setRun] = useState<AdminPayoutRun>()
  return (
    <Card
      title="Payouts"
      actions={
        <>
          <Filter
            label="Payout status"
            value={status}
            onChange={setStatus}
            options={[["", "Any status"], ...optionsOf("pending", "paid", "failed", "reversed")]}
          />
          {!storeId && (
            <Button asChild variant="secondary" size="small">
              <a href={downloadUrl("/payouts/export")}>Export for the bank</a>
            </Button>
          )}
          {!storeId && (
            <Button asChild variant="secondary" size="small">
              <a href={downloadUrl("/payouts/export", { format: "xlsx" })}>As .xlsx</a>
            </Button>
          )}
          <Action
            label={storeId ? "Pay out now" : "Run payouts"}
            hint={
              storeId
                ? "Pays this store all that is available, whatever the minimum, and lets its held payouts go."
                : "Pays each active store its available balance."
            }
            onSubmit={async (_, api) => {
              setRun(undefined)
              setRun(await api.post("/payouts/run", { store_id: storeId }))
            }}
          >
            <Preview storeId={storeId} />
          </Action>
        </>
      }
    >
      {run && <Outcome {...run} />}
      <PayoutTable query={{ status, store_id: storeId }} />
    </Card>
  )
}

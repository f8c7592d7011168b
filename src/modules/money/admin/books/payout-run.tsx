import { Button } from "@medusajs/ui"
import { useState, type ReactElement } from "react"
import { downloadUrl, useGet } from "../../../../admin/shared/api"
import { Filter, statusOptions } from "../../../../admin/shared/fields"
import { Action } from "../../../../admin/shared/form"
import { formatMoney } from "../../../../admin/shared/format"
import { labelKey } from "../../../../admin/shared/label-keys"
import { Card, Loaded, Note } from "../../../../admin/shared/layout"
import { t as common } from "../../../../admin/shared/messages"
import { useSearchParam } from "../../../../admin/shared/search-param"
import { Rows } from "../../../../admin/shared/table"
import { StoreLink } from "../../../../admin/shared/values"
import type { AdminPayoutRun } from "../../../../types/admin"
import type { PlannedPayout } from "../../../../types/money"
import { t } from "../messages"
import { PayoutTable } from "./payouts"

const Outcome = ({ payouts, skipped }: AdminPayoutRun): ReactElement => (
  <Note role="status">
    <div>
      {t("payouts.run.outcome", { count: payouts.length })}
      {skipped.map(({ store_id, currency_code, problem }, index) => (
        <div key={index}>
          {t.parts("payouts.run.skipped", {
            store: <StoreLink key="store" id={store_id} />,
            currency: currency_code.toUpperCase(),
            problem,
          })}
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
          empty={t("payouts.preview.empty")}
          columns={{
            [labelKey(common("kind.store"))]: ({ store_id }) => <StoreLink id={store_id} />,
            [labelKey(t("payouts.preview.amount"))]: ({ amount, currency_code, problem }) =>
              problem
                ? t("payouts.preview.skipped", {
                    amount: formatMoney(amount, currency_code),
                    problem,
                  })
                : formatMoney(amount, currency_code),
          }}
        />
      )}
    </Loaded>
  )
}

/** Shows super-admins the payouts of one store or of all stores, with the button that runs payouts. */
export function PayoutRunCard({ storeId }: { storeId?: string }): ReactElement {
  const [status, setStatus] = useSearchParam("status")
  const [run, setRun] = useState<AdminPayoutRun>()
  return (
    <Card
      title={t("payouts.title")}
      actions={
        <>
          <Filter
            label={t("payouts.statusFilter")}
            value={status}
            onChange={setStatus}
            options={[
              ["", common("filter.anyStatus")],
              ...statusOptions(["pending", "paid", "failed", "reversed"], "payout"),
            ]}
          />
          {!storeId && (
            <Button asChild variant="secondary" size="small">
              <a href={downloadUrl("/payouts/export")}>{t("payouts.export.csv")}</a>
            </Button>
          )}
          {!storeId && (
            <Button asChild variant="secondary" size="small">
              <a href={downloadUrl("/payouts/export", { format: "xlsx" })}>
                {t("payouts.export.xlsx")}
              </a>
            </Button>
          )}
          <Action
            label={storeId ? t("payouts.payNow.label") : t("payouts.run.label")}
            hint={storeId ? t("payouts.payNow.hint") : t("payouts.run.hint")}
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

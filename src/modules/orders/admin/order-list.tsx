import { Button } from "@medusajs/ui"
import type { ReactElement } from "react"
import { useGet } from "../../../admin/shared/api"
import { Search, type Option } from "../../../admin/shared/fields"
import { Card, Filters, Link, Stack } from "../../../admin/shared/layout"
import { t as common } from "../../../admin/shared/messages"
import { useSearchParam } from "../../../admin/shared/search-param"
import { useStoreFilter } from "../../../admin/shared/store-filter"
import { Zone } from "../../../admin/shared/zone"
import { isStaff } from "../../../admin/shell/role"
import { QUEUES } from "../../../types/queues"
import { t } from "./messages"
import { OrderTable } from "./order-table"

const TABS: Option[] = [
  ["to_ship", t("orders.tab.toShip")],
  ["late", t("orders.tab.late")],
  ["returns", t("orders.tab.returns")],
  ["done", t("orders.tab.done")],
  ["unpaid", t("orders.tab.unpaid")],
  ["all", t("orders.tab.all")],
]

function Tab({
  tab: [name, label],
  isChosen,
  onChoose,
}: {
  tab: Option
  isChosen: boolean
  onChoose(name: string): void
}): ReactElement {
  const isCounted = ["to_ship", "late", "returns"].includes(name)
  const count = useGet<{ count: number }>(isCounted ? "/orders" : null, {
    queue: name,
    limit: 1,
    fields: "id",
    expand: "shipping_address",
  }).data?.count
  return (
    <Button
      variant={isChosen ? "primary" : "secondary"}
      size="small"
      aria-pressed={isChosen}
      onClick={() => onChoose(name)}
    >
      {count ? t("orders.tabWithCount", { label, count }) : label}
    </Button>
  )
}

export function OrderListPage(): ReactElement {
  const [[q, setQ], [chosen, setQueue], { store_id, filter }] = [
    useSearchParam("q"),
    useSearchParam("queue"),
    useStoreFilter(),
  ]
  // A search looks through every order.
  const tab = q ? "all" : chosen || (isStaff() ? "to_ship" : "all")
  return (
    <Stack>
      <Zone name="order.list.before" />
      <Card
        title={common("label.orders")}
        hint={!isStaff() && <Link to="/a/draft-orders">{t("orders.drafts")}</Link>}
        actions={<Zone name="order.list.actions" />}
      >
        <Filters>
          {TABS.filter(([name]) => name !== "unpaid" || !isStaff()).map((each) => (
            <Tab
              key={each[0]}
              tab={each}
              isChosen={each[0] === tab}
              onChoose={(name) => (setQ(""), setQueue(name))}
            />
          ))}
        </Filters>
        <Filters>
          <Search label={t("orders.search")} value={q} onChange={setQ} />
          {filter}
        </Filters>
        <OrderTable search={q} store_id={store_id} queue={QUEUES.find((each) => each === tab)} />
      </Card>
      <Zone name="order.list.after" />
    </Stack>
  )
}

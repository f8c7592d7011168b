import type { RouteConfig } from "@medusajs/admin"
import { CheckCircleSolid } from "@medusajs/icons"
import { useAdminStore } from "medusa-react"
import type { ReactElement } from "react"
import { useGet } from "../../../../../admin/shared/api"
import { labelKey } from "../../../../../admin/shared/label-keys"
import { Card, Loaded, Note } from "../../../../../admin/shared/layout"
import { t as common } from "../../../../../admin/shared/messages"
import { PagedTable, Rows } from "../../../../../admin/shared/table"
import { StoreLink } from "../../../../../admin/shared/values"
import { isStaff } from "../../../../../admin/shell/role"
import {
  MEASURES,
  MIN_RECORD_ORDERS,
  RECORD_DAYS,
  type Performance,
  type PerformanceSettings,
} from "../../../../../types/performance"
import { formatMeasure, MEASURE_NAMES, MeasureValue } from "../../measures"
import { t } from "../../messages"
import { EditSettings } from "../../settings-form"

function OwnRecord({ limits, cancel_overdue_days }: PerformanceSettings): ReactElement {
  const { store } = useAdminStore()
  const query = useGet<{ performance: Performance }>(
    store ? `/stores/${store.id}/performance` : null,
  )
  return (
    <Loaded query={query}>
      {({ performance }) => (
        <Card
          title={t("record.title")}
          hint={t("record.hint", { orders: performance.orders, days: RECORD_DAYS })}
        >
          {!performance.is_counted && (
            <Note>{t("record.tooFew", { orders: MIN_RECORD_ORDERS })}</Note>
          )}
          {performance.has_badge && <Note>{t("record.badge")}</Note>}
          {performance.extra_hold_days > 0 && (
            <Note>{t("record.hold", { days: performance.extra_hold_days })}</Note>
          )}
          {cancel_overdue_days && (
            <Note>{t("record.cancelsOverdue", { days: cancel_overdue_days })}</Note>
          )}
          <Rows
            rows={MEASURE_NAMES.map((name) => ({ name, limit: limits[name] }))}
            empty=""
            columns={{
              [labelKey(t("record.measure"))]: ({ name }) => t(`record.measure.${name}`),
              [labelKey(t("record.value"))]: ({ name }) => (
                <MeasureValue name={name} of={performance} />
              ),
              [labelKey(t("record.limit"))]: ({ name, limit }) =>
                limit === null
                  ? t("record.noLimit")
                  : t(`record.${MEASURES[name]}`, { limit: formatMeasure(name, limit) }),
            }}
          />
        </Card>
      )}
    </Loaded>
  )
}

const Ranking = (settings: PerformanceSettings): ReactElement => (
  <Card
    title={t("record.title")}
    hint={t("record.rankingHint", { days: RECORD_DAYS, orders: MIN_RECORD_ORDERS })}
    actions={<EditSettings {...settings} />}
  >
    <PagedTable<Performance>
      path="/performance"
      list="performances"
      empty={t("record.empty")}
      columns={{
        [labelKey(common("kind.store"))]: ({ store_id }) => <StoreLink id={store_id} />,
        [labelKey(common("label.orders"))]: ({ orders }) => orders,
        ...Object.fromEntries(
          MEASURE_NAMES.map((name) => [
            labelKey(t(`record.measure.${name}`)),
            (performance: Performance) => <MeasureValue name={name} of={performance} />,
          ]),
        ),
        [labelKey(t("record.settings.hold"))]: ({ extra_hold_days }) => extra_hold_days,
      }}
    />
  </Card>
)

export default function PerformancePage(): ReactElement {
  const query = useGet<{ performance_settings: PerformanceSettings }>("/performance-settings")
  const Content = isStaff() ? OwnRecord : Ranking
  return (
    <Loaded query={query}>
      {({ performance_settings }) => <Content {...performance_settings} />}
    </Loaded>
  )
}

export const config: RouteConfig = { link: { label: t("record.title"), icon: CheckCircleSolid } }

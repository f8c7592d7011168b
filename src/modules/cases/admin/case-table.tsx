import { StatusBadge } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { Query } from "../../../admin/shared/api"
import { formatTime } from "../../../admin/shared/format"
import { labelKey } from "../../../admin/shared/label-keys"
import { Link } from "../../../admin/shared/layout"
import { t as common } from "../../../admin/shared/messages"
import { PagedTable } from "../../../admin/shared/table"
import { OrderLink, StoreLink } from "../../../admin/shared/values"
import { isStaff } from "../../../admin/shell/role"
import type { Case } from "../../../types/cases"
import { t } from "./messages"

export const CaseStatusBadge = ({ status, ended_at }: Case): ReactElement => (
  <StatusBadge color={ended_at ? "grey" : "orange"} className="whitespace-nowrap">
    {t(`cases.status.${status}`)}
  </StatusBadge>
)

export const CaseTable = ({
  query,
  pageSize,
}: {
  query: Query
  pageSize?: number
}): ReactElement => (
  <PagedTable<Case>
    path="/cases"
    list="cases"
    query={query}
    pageSize={pageSize}
    empty={t("cases.empty")}
    columns={{
      [labelKey(t("cases.case"))]: ({ id, reason }) => (
        <Link to={`/a/cases/${id}`}>{t(`cases.reason.${reason}`)}</Link>
      ),
      [labelKey(common("label.order"))]: (each) => <OrderLink {...each} id={each.order_id} />,
      [labelKey(common("kind.store"))]:
        !isStaff() && (({ store_id }) => <StoreLink id={store_id} />),
      [labelKey(common("label.status"))]: (each) => <CaseStatusBadge {...each} />,
      [labelKey(t("cases.opened"))]: ({ created_at }) => formatTime(created_at),
    }}
  />
)

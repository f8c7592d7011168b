import type { ReactElement } from "react"
import type { OwnZone } from "../../types/dashboard"
import { t } from "../operations/messages"
import { useGet } from "../shared/api"
import { Card, Link } from "../shared/layout"
import { isStaff } from "../shell/role"

function StuckJobs(): ReactElement | null {
  const { data } = useGet<{ count: number }>("/outbox/jobs", { is_stuck: true, limit: 1 })
  if (!data?.count) return null
  return (
    <Card
      title={t("jobs.stuck.title", { count: data.count })}
      hint={t("jobs.stuck.hint")}
      actions={<Link to="/a/settings/background-jobs">{t("jobs.stuck.link")}</Link>}
    />
  )
}

export default function StuckJobsWidget(): ReactElement | null {
  return isStaff() ? null : <StuckJobs />
}

export const config: { zone: OwnZone } = { zone: "overview.before" }

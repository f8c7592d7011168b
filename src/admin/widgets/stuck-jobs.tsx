import type { ReactElement } from "react"
import type { OwnZone } from "../../types/dashboard"
import { useGet } from "../shared/api"
import { Card, Link } from "../shared/layout"
import { isStaff } from "../shell/role"

function StuckJobs(): ReactElement | null {
  const { data } = useGet<{ count: number }>("/outbox/jobs", { is_stuck: true, limit: 1 })
  if (!data?.count) return null
  return (
    <Card
      title={
        data.count === 1 ? "1 background job is stuck" : `${data.count} background jobs are stuck`
      }
      hint="A stuck job keeps failing, or has been given up."
      actions={<Link to="/a/settings/background-jobs">See the jobs</Link>}
    />
  )
}

export default function StuckJobsWidget(): ReactElement | null {
  return isStaff() ? null : <StuckJobs />
}

export const config: { zone: OwnZone } = { zone: "overview.before" }

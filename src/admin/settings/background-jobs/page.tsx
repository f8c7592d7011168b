import type { SettingConfig } from "@medusajs/admin"
import { ArrowPath } from "@medusajs/icons"
import type { ReactElement } from "react"
import type { AdminOutboxJob, JobState } from "../../../types/outbox"
import { Filter, type Option } from "../../shared/fields"
import { Action } from "../../shared/form"
import { formatTime } from "../../shared/format"
import { Card, SettingsPage } from "../../shared/layout"
import { useSearchParam } from "../../shared/search-param"
import { PagedTable, RowActions } from "../../shared/table"

const STATES: Record<JobState, string> = {
  waiting: "Waiting",
  running: "Running",
  retrying: "Being retried",
  dead: "Given up",
}

const VIEWS: Option[] = [
  ["", "Stuck"],
  ["all", "All"],
]

function stateOf({ state, due_at }: AdminOutboxJob): string {
  return due_at && state !== "running"
    ? `${STATES[state]}, due ${formatTime(due_at)}`
    : STATES[state]
}

const JobActions = ({ id, state, error }: AdminOutboxJob): ReactElement => (
  <RowActions>
    {error && (
      <Action
        label="Retry"
        hint="Runs this job again now."
        onSubmit={(_, api) => api.post(`/outbox/jobs/${id}/retry`, {})}
      />
    )}
    {state === "dead" && (
      <Action
        label="Delete"
        hint="The work of this job will never be done."
        isDangerous
        onSubmit={(_, api) => api.delete(`/outbox/jobs/${id}`)}
      />
    )}
  </RowActions>
)

function BackgroundJobsPage(): ReactElement {
  const [view, setView] = useSearchParam("view")
  return (
    <SettingsPage>
      <Card
        title="Background jobs"
        hint="Mail, invoices, imports and other work that is not done yet. A job is stuck if it keeps failing, or has been given up."
        actions={
          <>
            <Filter label="Show" value={view} options={VIEWS} onChange={setView} />
            <Action
              label="Retry all"
              hint="Runs every job that has failed again now, also those that have been given up."
              onSubmit={(_, api) => api.post("/outbox/jobs/retry", {})}
            />
          </>
        }
      >
        <PagedTable<AdminOutboxJob>
          path="/outbox/jobs"
          list="jobs"
          query={view ? {} : { is_stuck: true }}
          empty={view ? "All work is done." : "No job is stuck."}
          columns={{
            Job: ({ type, description }) => [type, description].filter(Boolean).join("\n"),
            Since: ({ created_at }) => formatTime(created_at),
            State: stateOf,
            Problem: ({ error }) => error,
            Actions: (job) => <JobActions {...job} />,
          }}
        />
      </Card>
    </SettingsPage>
  )
}

export const config: SettingConfig = {
  card: {
    label: "Background jobs",
    description: "See the work that waits or has failed, and retry it",
    icon: ArrowPath,
  },
}

export default BackgroundJobsPage

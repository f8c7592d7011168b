import type { SettingConfig } from "@medusajs/admin"
import { ArrowPath } from "@medusajs/icons"
import type { ReactElement } from "react"
import type { AdminOutboxJob, JobState } from "../../../types/outbox"
import { t } from "../../operations/messages"
import { Filter, type Option } from "../../shared/fields"
import { Action } from "../../shared/form"
import { formatTime } from "../../shared/format"
import { labelKey } from "../../shared/label-keys"
import { Card, SettingsPage } from "../../shared/layout"
import { t as common } from "../../shared/messages"
import { useSearchParam } from "../../shared/search-param"
import { PagedTable, RowActions } from "../../shared/table"

const STATES: Record<JobState, string> = {
  waiting: t("jobs.state.waiting"),
  running: t("jobs.state.running"),
  retrying: t("jobs.state.retrying"),
  dead: t("jobs.state.dead"),
}

const VIEWS: Option[] = [
  ["", t("jobs.view.stuck")],
  ["all", t("jobs.view.all")],
]

function stateOf({ state, due_at }: AdminOutboxJob): string {
  return due_at && state !== "running"
    ? t("jobs.stateAndDueTime", { state: STATES[state], time: formatTime(due_at) })
    : STATES[state]
}

const JobActions = ({ id, state, error }: AdminOutboxJob): ReactElement => (
  <RowActions>
    {error && (
      <Action
        label={t("jobs.retry.label")}
        hint={t("jobs.retry.hint")}
        onSubmit={(_, api) => api.post(`/outbox/jobs/${id}/retry`, {})}
      />
    )}
    {state === "dead" && (
      <Action
        label={common("action.delete")}
        hint={t("jobs.delete.hint")}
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
        title={t("jobs.title")}
        hint={t("jobs.hint")}
        actions={
          <>
            <Filter label={t("jobs.view.label")} value={view} options={VIEWS} onChange={setView} />
            <Action
              label={t("jobs.retryAll.label")}
              hint={t("jobs.retryAll.hint")}
              onSubmit={(_, api) => api.post("/outbox/jobs/retry", {})}
            />
          </>
        }
      >
        <PagedTable<AdminOutboxJob>
          path="/outbox/jobs"
          list="jobs"
          query={view ? {} : { is_stuck: true }}
          empty={view ? t("jobs.empty") : t("jobs.noneStuck")}
          columns={{
            [labelKey(t("jobs.job"))]: ({ type, description }) =>
              [type, description].filter(Boolean).join("\n"),
            [labelKey(common("label.since"))]: ({ created_at }) => formatTime(created_at),
            [labelKey(t("jobs.state.label"))]: stateOf,
            [labelKey(common("label.problem"))]: ({ error }) => error,
            Actions: (job) => <JobActions {...job} />,
          }}
        />
      </Card>
    </SettingsPage>
  )
}

export const config: SettingConfig = {
  card: {
    label: t("jobs.title"),
    description: t("jobs.description"),
    icon: ArrowPath,
  },
}

export default BackgroundJobsPage

import { ArrowDownTray } from "@medusajs/icons"
import type { BatchJob } from "@medusajs/medusa"
import { Button, Drawer, IconButton, StatusBadge } from "@medusajs/ui"
import { useMutation, useQuery } from "@tanstack/react-query"
import type { ReactElement } from "react"
import { useApi } from "../shared/api"
import { DrawerContent } from "../shared/drawer"
import { messageOf } from "../shared/errors"
import { formatTime, inWords } from "../shared/format"
import { Loaded, Problem } from "../shared/layout"
import { t as common } from "../shared/messages"
import { Status } from "../shared/values"
import { t } from "./messages"

const SHOWN = 20
const REFRESH_MS = 2000
const ENDED = ["completed", "canceled", "failed"]

function Job({
  job: { id, type, status, dry_run, created_at, result },
}: {
  job: BatchJob
}): ReactElement {
  const api = useApi()
  const cancel = useMutation(() => api.post(`/batch-jobs/${id}/cancel`))
  const download = useMutation(async () => {
    const link = await api.post<{ download_url: string }>("/uploads/download-url", {
      file_key: result.file_key,
    })
    location.assign(link.download_url)
  })
  const failure = cancel.error ?? download.error
  const [hasEnded, nameKey] = [ENDED.includes(status), `batchJobs.type.${type}`]
  const faults = (result?.errors ?? []).map((error) =>
    typeof error === "string" ? error : error.message,
  )
  return (
    <li className="gap-xsmall flex flex-col py-4 first:pt-0">
      <div className="gap-small flex flex-wrap items-center">
        <div className="grow">
          <p className="txt-compact-small-plus">
            {t.has(nameKey) ? t(nameKey as "batchJobs.type.product-import") : inWords(type)}
          </p>
          <p className="txt-compact-small text-ui-fg-subtle">{formatTime(created_at)}</p>
        </div>
        {hasEnded ? (
          <Status subject="job" of={status} />
        ) : (
          <StatusBadge color="orange">
            {t(
              dry_run && status === "pre_processed"
                ? "batchJobs.notConfirmed"
                : "batchJobs.running",
            )}
          </StatusBadge>
        )}
        {!hasEnded && (
          <Button
            variant="secondary"
            size="small"
            disabled={cancel.isLoading || cancel.isSuccess}
            onClick={() => cancel.mutate()}
          >
            {common("action.cancel")}
          </Button>
        )}
        {status === "completed" && result?.file_key && (
          <Button variant="secondary" size="small" onClick={() => download.mutate()}>
            {common("action.download")}
          </Button>
        )}
      </div>
      {status === "failed" && faults.length > 0 && <Problem>{faults.join("\n")}</Problem>}
      {Boolean(failure) && <Problem>{messageOf(failure)}</Problem>}
    </li>
  )
}

function Jobs(): ReactElement {
  const api = useApi()
  const query = useQuery(
    ["latest batch jobs"],
    () => api.get<{ batch_jobs: BatchJob[] }>(`/batch-jobs?limit=${SHOWN}`),
    { refetchInterval: REFRESH_MS, staleTime: 0 },
  )
  return (
    <Loaded query={query}>
      {({ batch_jobs: jobs }) =>
        jobs.length ? (
          <ul className="divide-ui-border-base divide-y">
            {jobs.map((job) => (
              <Job key={job.id} job={job} />
            ))}
          </ul>
        ) : (
          <p className="txt-small text-ui-fg-subtle">{t("batchJobs.empty")}</p>
        )
      }
    </Loaded>
  )
}

/** The drawer with the user's latest imports and exports. */
export const BatchJobs = (): ReactElement => (
  <Drawer>
    <Drawer.Trigger asChild>
      <IconButton variant="transparent" size="large" aria-label={t("batchJobs.title")}>
        <ArrowDownTray />
      </IconButton>
    </Drawer.Trigger>
    <DrawerContent title={t("batchJobs.title")} hint={t("batchJobs.hint", { count: SHOWN })}>
      <Jobs />
    </DrawerContent>
  </Drawer>
)

import type { BatchJob } from "@medusajs/medusa"
import type { PropsWithChildren, ReactElement } from "react"
import type { Api } from "../../../admin/shared/api"
import { FormatField } from "../../../admin/shared/fields"
import { Action } from "../../../admin/shared/form"
import { t as common } from "../../../admin/shared/messages"
import { waitForCompletion } from "./jobs"
import { t } from "./messages"

/** Runs an export job and downloads its file. */
export async function downloadExport(api: Api, type: string, format: string): Promise<void> {
  const { batch_job } = await api.post<{ batch_job: BatchJob }>("/batch-jobs", {
    type,
    context: { format },
  })
  const { file_key } = (await waitForCompletion(api, batch_job.id)).result
  location.assign(
    (await api.post<{ download_url: string }>("/uploads/download-url", { file_key })).download_url,
  )
}

/** The button of an export. A child field named `type` overrides the job's type. */
export function Export({
  type,
  title,
  children,
}: PropsWithChildren<{ type: string; title: string }>): ReactElement {
  return (
    <Action
      label={t("export.label")}
      title={title}
      hint={t("export.hint")}
      submit={common("action.download")}
      onSubmit={(values, api) => downloadExport(api, values.type ?? type, values.format)}
    >
      {children}
      <FormatField />
    </Action>
  )
}

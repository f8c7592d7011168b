import type { BatchJob } from "@medusajs/medusa"
import type { PropsWithChildren, ReactElement } from "react"
import type { Api } from "../../../admin/shared/api"
import type { Values } from "../../../admin/shared/edits"
import { FormatField } from "../../../admin/shared/fields"
import { Action } from "../../../admin/shared/form"
import { t as common } from "../../../admin/shared/messages"
import { waitForCompletion } from "./jobs"
import { t } from "./messages"

/** Runs an export job and downloads its file. A child field named `type` overrides the job's type. */
export function Export({
  type,
  title,
  children,
}: PropsWithChildren<{ type: string; title: string }>): ReactElement {
  async function download(values: Values, api: Api): Promise<void> {
    const { batch_job } = await api.post<{ batch_job: BatchJob }>("/batch-jobs", {
      type: values.type ?? type,
      context: { format: values.format },
    })
    const { file_key } = (await waitForCompletion(api, batch_job.id)).result
    location.assign(
      (await api.post<{ download_url: string }>("/uploads/download-url", { file_key }))
        .download_url,
    )
  }
  return (
    <Action
      label={t("export.label")}
      title={title}
      hint={t("export.hint")}
      submit={common("action.download")}
      onSubmit={download}
    >
      {children}
      <FormatField />
    </Action>
  )
}

import type { BatchJob } from "@medusajs/medusa"
import type { PropsWithChildren, ReactElement } from "react"
import type { Api } from "../../../admin/shared/api"
import type { Values } from "../../../admin/shared/edits"
import { Action } from "../../../admin/shared/form"
import { finished } from "./jobs"
export function Export({
  label,
  type,
  context,
  children,
}: PropsWithChildren<{
  label: string
  type: string
  context?(values: Values): object
}>): ReactElement {
  async function download(values: Values, api: Api): Promise<void> {
    const { batch_job } = await api.post<{ batch_job: BatchJob }>("/batch-jobs", {
      type,
      context: context?.(values) ?? {},
    })
    const { file_key } = (await finished(api, batch_job.id)).result
    location.assign(
      (await api.post<{ download_url: string }>("/uploads/download-url", { file_key }))
        .download_url,
    )
  }

  return (
    <Action
      label={label}
      hint="A large one takes a while. If you leave, it is under the bell when it is done."
      submit="Download"
      onSubmit={download}
    >
      {children}
    </Action>
  )
}

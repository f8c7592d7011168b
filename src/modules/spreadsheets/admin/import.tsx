import type { BatchJob } from "@medusajs/medusa"
import { Text } from "@medusajs/ui"
import { useMedusa } from "medusa-react"
import { useState, type ReactElement } from "react"
import type { Api } from "../../../admin/shared/api"
import type { Values } from "../../../admin/shared/edits"
import { Field } from "../../../admin/shared/fields"
import { Form, Panel } from "../../../admin/shared/form"
import { Picker } from "../../../admin/shared/picker"
import { isStaff } from "../../../admin/shell/role"
import { faultsOf, finished, jobAfter } from "./jobs"
function ImportSteps({ close }: { close(): void }): ReactElement {
  const { client } = useMedusa()
  const [preview, setPreview] = useState<BatchJob>()

  async function check({ store_id }: Values, api: Api, form: FormData): Promise<void> {
    const [{ key: fileKey }] = (
      await client.admin.uploads.createProtected(form.get("file") as File)
    ).uploads
    const { batch_job } = await api.post<{ batch_job: BatchJob }>("/batch-jobs", {
      type: "product-import",
      dry_run: true,
      context: { fileKey, store_id: store_id || undefined },
    })
    const job = await jobAfter(api, batch_job.id, ["created"])
    if (job.status === "failed")
      throw new Error(`Nothing was imported. Faults to mend:\n${faultsOf(job).join("\n")}`)
    setPreview(job)
  }

  if (preview) {
    return (
      <Form
        submit="Import"
        onSubmit={(_, api) =>
          api.post(`/batch-jobs/${preview.id}/confirm`).then(() => finished(api, preview.id))
        }
        onDone={close}
      >
        <Text>{preview.result.stat_descriptors?.[0].message}</Text>
      </Form>
    )
  }
  return (
    <Form key="file" submit="Check the file" onSubmit={check} onDone={() => undefined}>
      {!isStaff() && <Picker kind="store" label="For" name="store_id" none="The marketplace" />}
      <Field
        label="File"
        hint="A .csv or an .xlsx file."
        name="file"
        type="file"
        accept=".csv,.tsv,.txt,.xlsx,text/csv"
        required
      />
      <a href="/app/product-import-template.csv" download className="txt-small underline">
        Download a template
      </a>
    </Form>
  )
}

export const ImportProducts = (): ReactElement => (
  <Panel
    label="Import"
    title="Import products"
    hint="A row updates the product that has its id, its handle or, with neither, its title. Other rows make new products."
  >
    {(close) => <ImportSteps close={close} />}
  </Panel>
)

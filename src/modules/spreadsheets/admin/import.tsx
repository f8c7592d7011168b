import { useMedusa } from "medusa-react"
import { useEffect, useRef, useState, type ReactElement } from "react"
import type { Api } from "../../../admin/shared/api"
import type { Values } from "../../../admin/shared/edits"
import { Field } from "../../../admin/shared/fields"
import { Form, Panel } from "../../../admin/shared/form"
import { Problem } from "../../../admin/shared/layout"
import { Picker } from "../../../admin/shared/picker"
import { isStaff } from "../../../admin/shell/role"
import { Choices } from "./choices"
import { checkAsBefore, faultsOf, finished, type ImportJob } from "./jobs"
import { Preview } from "./preview"

const FAULTS_SHOWN = 100

function Checked({
  job,
  onChecked,
  close,
}: {
  job: ImportJob
  onChecked(job: ImportJob): void
  close(): void
}): ReactElement {
  const faults = faultsOf(job)
  const more = faults.length > FAULTS_SHOWN ? [`And ${faults.length - FAULTS_SHOWN} more.`] : []
  const { preview, source } = job.result
  const [isOutdated, setOutdated] = useState(false)
  const top = useRef<HTMLDivElement>(null)
  useEffect(() => {
    top.current?.scrollIntoView({ block: "start" })
  }, [])
  return (
    <div ref={top} className="gap-base flex scroll-mt-4 flex-col">
      {job.status === "failed" || !preview ? (
        <Problem>
          {[
            "Nothing was imported. Faults to mend:",
            ...faults.slice(0, FAULTS_SHOWN),
            ...more,
          ].join("\n")}
        </Problem>
      ) : (
        <Form
          submit="Import"
          isDisabled={isOutdated}
          onSubmit={(_, api) =>
            api.post(`/batch-jobs/${job.id}/confirm`).then(() => finished(api, job.id))
          }
          onDone={close}
        >
          <Preview {...{ preview, source }} />
        </Form>
      )}
      <Choices {...{ job, onChecked }} onChange={() => setOutdated(true)} />
    </div>
  )
}

function ImportSteps({ close }: { close(): void }): ReactElement {
  const { client } = useMedusa()
  const [job, setJob] = useState<ImportJob>()

  async function check({ store_id }: Values, api: Api, form: FormData): Promise<void> {
    const [{ key: fileKey }] = (
      await client.admin.uploads.createProtected(form.get("file") as File)
    ).uploads
    setJob(await checkAsBefore(api, { fileKey, store_id: store_id || undefined }))
  }

  return (
    <div className="gap-large flex flex-col">
      {job?.status !== "pre_processed" && (
        <Form submit="Check the file" onSubmit={check} onDone={() => undefined}>
          {!isStaff() && <Picker kind="store" label="For" name="store_id" none="The marketplace" />}
          <Field
            label="File"
            hint="A .csv or .xlsx file: an export from Shopify, WooCommerce, Etsy, Google Merchant or Medusa, or a sheet of your own."
            name="file"
            type="file"
            accept=".csv,.tsv,.txt,.xlsx,text/csv"
            required
          />
          <a href="/app/product-import-template.csv" download className="txt-small underline">
            Download a template
          </a>
        </Form>
      )}
      {job && <Checked key={job.id} job={job} onChecked={setJob} close={close} />}
    </div>
  )
}

export const ImportProducts = (): ReactElement => (
  <Panel
    label="Import"
    title="Import products"
    hint="You see what will change before anything does. A file can also update prices and stock by SKU."
  >
    {(close) => <ImportSteps close={close} />}
  </Panel>
)

import type { BatchJob } from "@medusajs/medusa"
import { useMedusa } from "medusa-react"
import { useEffect, useRef, useState, type ReactElement } from "react"
import type { Api } from "../../../admin/shared/api"
import type { Values } from "../../../admin/shared/edits"
import { Field } from "../../../admin/shared/fields"
import { Form, Panel } from "../../../admin/shared/form"
import { Problem } from "../../../admin/shared/layout"
import { t as common } from "../../../admin/shared/messages"
import { Picker } from "../../../admin/shared/picker"
import { isStaff } from "../../../admin/shell/role"
import { Choices } from "./choices"
import { checkWithEarlierChoices, errorsOf, waitForCompletion, type ImportJob } from "./jobs"
import { t } from "./messages"
import { Preview } from "./preview"

const FAULTS_SHOWN = 100

export function Faults({ job }: { job: BatchJob }): ReactElement {
  const faults = errorsOf(job)
  const more =
    faults.length > FAULTS_SHOWN
      ? [t("import.faults.more", { count: faults.length - FAULTS_SHOWN })]
      : []
  return (
    <Problem>
      {[t("import.faults.title"), ...faults.slice(0, FAULTS_SHOWN), ...more].join("\n")}
    </Problem>
  )
}

function CheckResult({
  job,
  onChecked,
  close,
}: {
  job: ImportJob
  onChecked(job: ImportJob): void
  close(): void
}): ReactElement {
  const { preview, source } = job.result
  const [isOutdated, setOutdated] = useState(false)
  const top = useRef<HTMLDivElement>(null)
  useEffect(() => {
    top.current?.scrollIntoView({ block: "start" })
  }, [])
  return (
    <div ref={top} className="gap-base flex scroll-mt-4 flex-col">
      {job.status === "failed" || !preview ? (
        <Faults job={job} />
      ) : (
        <Form
          submit={t("import.label")}
          isDisabled={isOutdated}
          onSubmit={(_, api) =>
            api.post(`/batch-jobs/${job.id}/confirm`).then(() => waitForCompletion(api, job.id))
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
    setJob(await checkWithEarlierChoices(api, { fileKey, store_id: store_id || undefined }))
  }

  return (
    <div className="gap-large flex flex-col">
      {job?.status !== "pre_processed" && (
        <Form submit={t("import.checkFile")} onSubmit={check} onDone={() => undefined}>
          {!isStaff() && (
            <Picker
              kind="store"
              label={t("import.store")}
              name="store_id"
              none={common("label.marketplace")}
            />
          )}
          <Field
            label={t("import.file.label")}
            hint={t("import.file.hint")}
            name="file"
            type="file"
            accept=".csv,.tsv,.txt,.xlsx,text/csv"
            required
          />
          <a href="/app/product-import-template.csv" download className="txt-small underline">
            {t("import.template")}
          </a>
        </Form>
      )}
      {job && <CheckResult key={job.id} job={job} onChecked={setJob} close={close} />}
    </div>
  )
}

export const ImportProducts = (): ReactElement => (
  <Panel label={t("import.label")} title={t("import.title")} hint={t("import.hint")}>
    {(close) => <ImportSteps close={close} />}
  </Panel>
)

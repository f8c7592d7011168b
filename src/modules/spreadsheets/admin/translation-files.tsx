import type { BatchJob } from "@medusajs/medusa"
import { Heading, Text } from "@medusajs/ui"
import { useMedusa } from "medusa-react"
import { useState, type ReactElement } from "react"
import type { Api } from "../../../admin/shared/api"
import type { Values } from "../../../admin/shared/edits"
import { Field, FormatField } from "../../../admin/shared/fields"
import { Form, Panel } from "../../../admin/shared/form"
import { t as common } from "../../../admin/shared/messages"
import { currentLocale, localeName } from "../../../platform/language/locales"
import type { TranslationImportPreview } from "../../../types/translations"
import { downloadExport } from "./export"
import { Faults } from "./import"
import { startDryRun, waitForCompletion } from "./jobs"
import { t } from "./messages"
import { Notices } from "./preview"

const Preview = ({ counts, texts, notices }: TranslationImportPreview): ReactElement => (
  <>
    <Text>{t("translationFiles.counts", counts)}</Text>
    <Notices notices={notices} />
    <ul className="empty:hidden">
      {texts.map(({ locale, original, translation }, index) => (
        <li key={index} className="border-ui-border-base txt-small break-words border-t py-2">
          <p className="text-ui-fg-subtle line-clamp-2">
            {localeName(locale, currentLocale())} · {original}
          </p>
          <p lang={locale} dir="auto" className="line-clamp-2">
            {translation}
          </p>
        </li>
      ))}
    </ul>
  </>
)

function ImportSteps({ close }: { close(): void }): ReactElement {
  const { client } = useMedusa()
  const [job, setJob] = useState<BatchJob>()

  async function check(_: Values, api: Api, form: FormData): Promise<void> {
    const { uploads } = await client.admin.uploads.createProtected(form.get("file") as File)
    setJob(await startDryRun(api, "translation-import", { fileKey: uploads[0].key }))
  }

  if (job?.status === "pre_processed") {
    return (
      <Form
        submit={t("import.label")}
        onSubmit={(_, api) =>
          api.post(`/batch-jobs/${job.id}/confirm`).then(() => waitForCompletion(api, job.id))
        }
        onDone={close}
      >
        <Preview {...(job.result.preview as TranslationImportPreview)} />
      </Form>
    )
  }
  return (
    <>
      <Form submit={t("import.checkFile")} onSubmit={check}>
        <Field
          label={t("import.file.label")}
          hint={t("translationFiles.fileHint")}
          name="file"
          type="file"
          accept=".csv,.tsv,.txt,.xlsx,text/csv"
          required
        />
      </Form>
      {job && <Faults job={job} />}
    </>
  )
}

/** A button that opens the export and the import of the translations sheet. */
export const TranslationFiles = (): ReactElement => (
  <Panel label={t("translationFiles.label")} hint={t("translationFiles.hint")}>
    {(close) => (
      <div className="gap-base flex flex-col">
        <Heading level="h3">{t("export.label")}</Heading>
        <Form
          submit={common("action.download")}
          hasEdits={false}
          onSubmit={({ format }, api) => downloadExport(api, "translation-export", format)}
        >
          <FormatField />
        </Form>
        <Heading level="h3" className="border-ui-border-base pt-base border-t">
          {t("import.label")}
        </Heading>
        <ImportSteps close={close} />
      </div>
    )}
  </Panel>
)

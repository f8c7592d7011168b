import { useAdminStore } from "medusa-react"
import type { ReactElement } from "react"
import type { Api } from "../../../admin/shared/api"
import type { Values } from "../../../admin/shared/edits"
import { SelectField, type Option } from "../../../admin/shared/fields"
import { Form } from "../../../admin/shared/form"
import { COLUMN_MEANINGS } from "../../../types/imports"
import { checkFile, type ImportJob } from "./jobs"

const ENCODINGS: Option[] = [
  ["", "Find it out"],
  ["windows-1252", "Western European"],
  ["windows-1250", "Central European"],
  ["iso-8859-2", "Central European (ISO)"],
  ["windows-1257", "Baltic"],
  ["windows-1251", "Cyrillic"],
  ["windows-1253", "Greek"],
  ["windows-1254", "Turkish"],
  ["macintosh", "Mac"],
  ["cp850", "DOS"],
  ["shift_jis", "Japanese"],
  ["gb18030", "Chinese"],
]

const MEANINGS: Option[] = [["", "Pass it over"], ...Object.entries(COLUMN_MEANINGS)]

/** How the file is read: its sheet, currency and encoding, and what each column means. */
export function Choices({
  job: { id, status, context, result },
  onChecked,
  onChange,
}: {
  job: ImportJob
  onChecked(job: ImportJob): void
  onChange(): void
}): ReactElement {
  const { store } = useAdminStore()
  const { sheet, sheets = [], columns, format } = result.source ?? {}

  async function check(values: Values, api: Api): Promise<void> {
    const isSameSheet = (values.sheet ?? sheet) === sheet
    const matched = columns?.map(({ heading }, index) => [heading, values[`column.${index}`]])
    if (status === "pre_processed") await api.post(`/batch-jobs/${id}/cancel`)
    const choices = {
      sheet: values.sheet,
      encoding: values.encoding || undefined,
      currency_code: values.currency_code,
      columns: matched && isSameSheet ? Object.fromEntries(matched) : undefined,
    }
    onChecked(await checkFile(api, { ...context, ...choices }))
  }

  return (
    <details open={status === "failed" || format === "Plain sheet"} onChange={onChange}>
      <summary className="txt-compact-small-plus cursor-pointer py-2">
        Change how the file is read
      </summary>
      <Form submit="Check again" onSubmit={check} onDone={() => undefined}>
        {sheets.length > 1 && (
          <SelectField
            label="Sheet"
            name="sheet"
            defaultValue={sheet}
            options={sheets.map((name) => [name, name])}
          />
        )}
        {store && (
          <SelectField
            label="Currency"
            hint="For prices that name none."
            name="currency_code"
            defaultValue={context.currency_code ?? store.default_currency_code}
            options={store.currencies.map(({ code }) => [code, code.toUpperCase()])}
          />
        )}
        {!sheet && (
          <SelectField
            label="Encoding"
            name="encoding"
            defaultValue={context.encoding}
            options={ENCODINGS}
          />
        )}
        {columns?.map(({ heading, sample, meaning }, index) => (
          <SelectField
            key={index}
            label={`Column "${heading}"`}
            hint={sample && `Such as: ${sample}`}
            name={`column.${index}`}
            defaultValue={meaning}
            options={
              MEANINGS.some(([each]) => each === meaning)
                ? MEANINGS
                : [[meaning, meaning], ...MEANINGS]
            }
          />
        ))}
      </Form>
    </details>
  )
}

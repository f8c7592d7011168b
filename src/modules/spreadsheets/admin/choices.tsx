import { useAdminStore } from "medusa-react"
import type { ReactElement } from "react"
import type { Api } from "../../../admin/shared/api"
import type { Values } from "../../../admin/shared/edits"
import { SelectField, type Option } from "../../../admin/shared/fields"
import { Form } from "../../../admin/shared/form"
import { t as common } from "../../../admin/shared/messages"
import type { ColumnMeaning } from "../../../types/imports"
import { checkFile, type ImportJob } from "./jobs"
import { t } from "./messages"

const ENCODINGS: Option[] = [
  ["", t("import.encoding.detect")],
  ["windows-1252", t("import.encoding.western")],
  ["windows-1250", t("import.encoding.central")],
  ["iso-8859-2", t("import.encoding.centralIso")],
  ["windows-1257", t("import.encoding.baltic")],
  ["windows-1251", t("import.encoding.cyrillic")],
  ["windows-1253", t("import.encoding.greek")],
  ["windows-1254", t("import.encoding.turkish")],
  ["macintosh", t("import.encoding.mac")],
  ["cp850", t("import.encoding.dos")],
  ["shift_jis", t("import.encoding.japanese")],
  ["gb18030", t("import.encoding.chinese")],
]

const MEANING_LABELS: Record<ColumnMeaning, string> = {
  "Product Title": t("import.meaning.title"),
  "Product Description": t("import.meaning.description"),
  "Variant SKU": t("import.meaning.sku"),
  Price: t("import.meaning.price"),
  "Variant Inventory Quantity": t("import.meaning.stock"),
  Picture: t("import.meaning.picture"),
  Option: t("import.meaning.option"),
  "Sale Price": t("import.meaning.salePrice"),
  "Crossed Price": t("import.meaning.crossedPrice"),
  Currency: t("import.meaning.currency"),
  "Variant Barcode": t("import.meaning.barcode"),
  Weight: t("import.meaning.weight"),
  Category: t("import.meaning.category"),
  "Product Tags": t("import.meaning.tags"),
  "Product Type": t("import.meaning.type"),
  "Product Material": t("import.meaning.material"),
  "Product Subtitle": t("import.meaning.subtitle"),
  "Product Status": t("import.meaning.status"),
  "Product Handle": t("import.meaning.handle"),
  "Variant Title": t("import.meaning.variantTitle"),
}

const MEANINGS: Option[] = [["", t("import.meaning.ignore")], ...Object.entries(MEANING_LABELS)]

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
        {t("import.choices.title")}
      </summary>
      <Form submit={t("import.choices.submit")} onSubmit={check} onDone={() => undefined}>
        {sheets.length > 1 && (
          <SelectField
            label={t("import.sheet")}
            name="sheet"
            defaultValue={sheet}
            options={sheets.map((name) => [name, name])}
          />
        )}
        {store && (
          <SelectField
            label={common("label.currency")}
            hint={t("import.currencyHint")}
            name="currency_code"
            defaultValue={context.currency_code ?? store.default_currency_code}
            options={store.currencies.map(({ code }) => [code, code.toUpperCase()])}
          />
        )}
        {!sheet && (
          <SelectField
            label={t("import.encoding.label")}
            name="encoding"
            defaultValue={context.encoding}
            options={ENCODINGS}
          />
        )}
        {columns?.map(({ heading, sample, meaning }, index) => (
          <SelectField
            key={index}
            label={t("import.column.label", { heading })}
            hint={sample && t("import.column.sample", { sample })}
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

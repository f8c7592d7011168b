import { Button } from "@medusajs/ui"
import { useState, type ReactElement } from "react"
import { formatWeight, GRAMS_IN_KILOGRAM } from "../../platform/language/weights"
import { MAX_WEIGHT_BANDS, type WeightBand } from "../../types/shipping"
import type { Values } from "../shared/edits"
import { FieldErrors } from "../shared/field-errors"
import { Field, MoneyField } from "../shared/fields"
import { formatMoney, toMinorUnits } from "../shared/format"
import { t as common } from "../shared/messages"
import { t } from "./messages"

/** A row keeps its key when an earlier row is removed. The key names the row's two fields. */
type Row = Partial<WeightBand> & { key: number }

const WEIGHT = "band_weight_"
const AMOUNT = "band_amount_"

export function BandFields({
  bands,
  code,
}: {
  bands?: WeightBand[] | null
  code: string
}): ReactElement {
  const [rows, setRows] = useState<Row[]>(
    (bands ?? [{}, {}]).map((band, key) => ({ ...band, key })),
  )
  const lastKey = rows[rows.length - 1].key
  return (
    <fieldset className="gap-small flex flex-col">
      <legend className="txt-compact-small-plus">{t("shipping.bands.title")}</legend>
      <p className="txt-small text-ui-fg-subtle">{t("shipping.bands.hint")}</p>
      {rows.map(({ key, max_weight, amount }, index) => (
        <div
          key={key}
          role="group"
          aria-label={t("shipping.bands.band", { number: index + 1 })}
          className="gap-xsmall grid grid-cols-[1fr_1fr_auto] items-start"
        >
          <Field
            label={t("shipping.bands.upTo")}
            name={WEIGHT + key}
            type="number"
            min={0.001}
            step="any"
            required={key !== lastKey}
            placeholder={key === lastKey ? t("shipping.bands.noLimit") : undefined}
            defaultValue={max_weight ? max_weight / GRAMS_IN_KILOGRAM : undefined}
          />
          <MoneyField
            label={common("label.price")}
            name={AMOUNT + key}
            required
            {...{ code, amount }}
          />
          <Button
            type="button"
            variant="transparent"
            className="mt-6"
            disabled={rows.length === 1}
            onClick={() => setRows(rows.filter((row) => row.key !== key))}
          >
            {common("action.remove")}
          </Button>
        </div>
      ))}
      {rows.length < MAX_WEIGHT_BANDS && (
        <Button
          type="button"
          variant="secondary"
          size="small"
          onClick={() => setRows([...rows, { key: lastKey + 1 }])}
        >
          {t("shipping.bands.add")}
        </Button>
      )}
    </fieldset>
  )
}

const toGrams = (kilograms: string): number =>
  Number((Number(kilograms) * GRAMS_IN_KILOGRAM).toFixed(3))

/** Reads `BandFields`. Returns null if the form has none. */
export function bandsIn(values: Values, code: string): WeightBand[] | null {
  const keys = Object.keys(values).flatMap((name) =>
    name.startsWith(WEIGHT) ? name.slice(WEIGHT.length) : [],
  )
  const bands = keys.map((key) => ({
    max_weight: values[WEIGHT + key] ? toGrams(values[WEIGHT + key]) : null,
    amount: toMinorUnits(values[AMOUNT + key], code),
  }))
  for (const [index, { max_weight }] of bands.entries()) {
    const before = bands[index - 1]?.max_weight ?? 0
    if (max_weight === null || max_weight > before) continue
    throw new FieldErrors({
      [WEIGHT + keys[index]]: t("shipping.bands.notHeavier", { weight: formatWeight(before) }),
    })
  }
  return bands.length ? bands : null
}

export const describeBands = (bands: WeightBand[], code: string): string =>
  bands
    .map(({ max_weight, amount }, index) => {
      const price = formatMoney(amount, code)
      if (max_weight !== null)
        return t("shipping.price.upToWeight", { price, weight: formatWeight(max_weight) })
      const before = bands[index - 1]?.max_weight
      return before
        ? t("shipping.price.aboveWeight", { price, weight: formatWeight(before) })
        : price
    })
    .join("\n")

import type { ReactElement } from "react"
import type { Values } from "../shared/edits"
import { Field, SelectField } from "../shared/fields"
import { t } from "./messages"

const GRAMS_IN = { g: 1, kg: 1000, oz: 28.349523125, lb: 453.59237 }

type Unit = keyof typeof GRAMS_IN

/** The texts of a `WeightField` for a stored weight, which is in grams. */
export function weightTexts(grams?: number | null): Values {
  const unit = grams && grams < 1000 ? "g" : "kg"
  return {
    weight: typeof grams === "number" ? String(grams / GRAMS_IN[unit]) : "",
    weight_unit: unit,
  }
}

/** A weight is stored in whole grams. A weight above zero is at least one gram. */
export function gramsOf({ weight, weight_unit }: Values): number | null {
  const grams = Number(weight) * GRAMS_IN[weight_unit as Unit]
  return weight ? Math.max(Math.sign(grams), Math.round(grams)) : null
}

export const WeightField = ({
  texts,
  hint = t("attributes.weight.hint"),
  onChange,
}: {
  texts: Values
  hint?: string
  onChange(key: string, text: string): void
}): ReactElement => (
  <div className="gap-xsmall grid grid-cols-[minmax(0,1fr)_auto] items-start">
    <Field
      label={t("attributes.weight")}
      hint={hint}
      type="number"
      inputMode="decimal"
      min={0}
      step="any"
      value={texts.weight}
      onChange={({ target }) => onChange("weight", target.value)}
    />
    <SelectField
      label={t("attributes.unit")}
      value={texts.weight_unit}
      options={(Object.keys(GRAMS_IN) as Unit[]).map((unit) => [
        unit,
        t(`attributes.unit.${unit}`),
      ])}
      onChange={({ target }) => onChange("weight_unit", target.value)}
    />
  </div>
)

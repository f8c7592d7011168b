import type { ReactElement } from "react"
import type { Api } from "../../../admin/shared/api"
import type { Edits, Values } from "../../../admin/shared/edits"
import { Field } from "../../../admin/shared/fields"
import { Action } from "../../../admin/shared/form"
import { t as common } from "../../../admin/shared/messages"
import { RECORD_DAYS, type Measure, type PerformanceSettings } from "../../../types/performance"
import { isRate, MEASURE_NAMES, toPercent } from "./measures"
import { t } from "./messages"

const maxOf = (name: Measure): number => (isRate(name) ? 100 : name === "rating" ? 5 : 1000)

function save(_: Values, api: Api, _form: FormData, { values }: Edits): Promise<unknown> {
  const changed = (name: string, divisor = 1): number | null | undefined => {
    if (!(name in values)) return undefined
    return values[name] === "" ? null : Number(values[name]) / divisor
  }
  return api.post("/performance-settings", {
    limits: Object.fromEntries(
      MEASURE_NAMES.map((name) => [name, changed(name, isRate(name) ? 100 : 1)]),
    ),
    extra_hold_days: changed("extra_hold_days"),
    cancel_overdue_days: changed("cancel_overdue_days"),
  })
}

export const EditSettings = ({
  limits,
  extra_hold_days,
  cancel_overdue_days,
}: PerformanceSettings): ReactElement => (
  <Action
    label={t("record.settings.label")}
    hint={t("record.settings.hint")}
    submit={common("action.save")}
    onSubmit={save}
  >
    {MEASURE_NAMES.map((name) => {
      const limit = limits[name]
      return (
        <Field
          key={name}
          label={t(`record.settings.${name}`)}
          name={name}
          type="number"
          min={0}
          max={maxOf(name)}
          step={0.1}
          defaultValue={limit === null ? "" : isRate(name) ? toPercent(limit) : limit}
        />
      )
    })}
    <Field
      label={t("record.settings.hold")}
      hint={t("record.settings.holdHint")}
      name="extra_hold_days"
      type="number"
      required
      min={0}
      max={180}
      defaultValue={extra_hold_days}
    />
    <Field
      label={t("record.settings.overdue")}
      hint={t("record.settings.overdueHint", { days: RECORD_DAYS })}
      name="cancel_overdue_days"
      type="number"
      min={1}
      max={60}
      defaultValue={cancel_overdue_days ?? ""}
    />
  </Action>
)

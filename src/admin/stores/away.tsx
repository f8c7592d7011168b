import type { Store } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { addDays, calendarIn } from "../../platform/language/calendar"
import { Field } from "../shared/fields"
import { Action } from "../shared/form"
import { formatDay } from "../shared/format"
import { t as common } from "../shared/messages"
import { t } from "./messages"

export const awayUntil = ({ away_until, time_zone }: Store): string | undefined =>
  away_until && new Date(away_until) > new Date()
    ? formatDay(calendarIn(time_zone).dayOf(away_until))
    : undefined

export function AwayAction({ store }: { store: Store }): ReactElement {
  const { today, startOfDay } = calendarIn(store.time_zone)
  const path = `/stores/${store.id}`
  if (awayUntil(store))
    return (
      <Action
        label={t("stores.comeBack.label")}
        hint={t("stores.comeBack.hint")}
        onSubmit={(_, api) => api.post(path, { away_until: null })}
      />
    )
  return (
    <Action
      label={t("stores.away.label")}
      hint={t("stores.away.hint")}
      submit={common("action.save")}
      onSubmit={({ day }, api) => api.post(path, { away_until: startOfDay(day) })}
    >
      <Field
        label={t("stores.away.returnDay")}
        name="day"
        type="date"
        required
        min={addDays(today(), 1)}
      />
    </Action>
  )
}

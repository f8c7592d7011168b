import type { Store } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { dayOf, startOfDay } from "../shared/days"
import { Field } from "../shared/fields"
import { Action } from "../shared/form"
import { formatDate } from "../shared/format"
import { t as common } from "../shared/messages"
import { t } from "./messages"

export const awayUntil = ({ away_until }: Store): string | undefined =>
  away_until && new Date(away_until) > new Date() ? formatDate(away_until) : undefined

export function AwayAction({ store }: { store: Store }): ReactElement {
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
        min={dayOf(new Date(Date.now() + 86_400_000))}
      />
    </Action>
  )
}

import type { Store } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { Field } from "../shared/fields"
import { Action } from "../shared/form"
import { formatDate } from "../shared/format"
export const awayUntil = ({ away_until }: Store): string | undefined =>
  away_until && new Date(away_until) > new Date() ? formatDate(away_until) : undefined

export function AwayAction({ store }: { store: Store }): ReactElement {
  const path = `/stores/${store.id}`
  if (awayUntil(store))
    return (
      <Action
        label="Come back"
        hint="Your goods can be bought again at once."
        onSubmit={(_, api) => api.post(path, { away_until: null })}
      />
    )
  return (
    <Action
      label="Take a break"
      hint="Your goods stay visible, and cannot be bought. Open orders go on."
      submit="Save"
      onSubmit={({ day }, api) => api.post(path, { away_until: new Date(`${day}T00:00`) })}
    >
      <Field
        label="Selling again on"
        name="day"
        type="date"
        required
        min={new Date(Date.now() + 86_400_000).toISOString().slice(0, 10)}
      />
    </Action>
  )
}

import {
  Action,
  Card,
  Field,
  formatTime,
  PagedTable,
  RowActions,
  SelectField,
  useGet,
} from "markethall/admin"
import type { ReactElement } from "react"
import type { Place } from "./places"

interface Slot {
  id: string
  place: Place
  starts_at: string
  ends_at: string
  capacity: number
  taken: number
}

const Seats = ({ count }: { count?: number }): ReactElement => (
  <Field label="Seats" name="capacity" type="number" min={0} required defaultValue={count} />
)

const NewSlot = ({ places }: { places: Place[] }): ReactElement => (
  <Action
    label="Add slot"
    hint="Times are those of this device. Each order takes one seat."
    submit="Save"
    onSubmit={({ place_id, starts_at, ends_at, capacity }, api) =>
      api.post("/pickup/slots", {
        place_id,
        starts_at: new Date(starts_at),
        ends_at: new Date(ends_at),
        capacity: Number(capacity),
      })
    }
  >
    <SelectField label="Place" name="place_id" options={places.map(({ id, name }) => [id, name])} />
    <Field label="From" name="starts_at" type="datetime-local" required />
    <Field label="Until" name="ends_at" type="datetime-local" required />
    <Seats />
  </Action>
)

const SlotActions = ({ id, capacity }: Slot): ReactElement => (
  <RowActions>
    <Action
      label="Change seats"
      hint="Seats that are taken stay."
      submit="Save"
      onSubmit={(values, api) =>
        api.post(`/pickup/slots/${id}`, { capacity: Number(values.capacity) })
      }
    >
      <Seats count={capacity} />
    </Action>
    <Action
      label="Delete"
      hint="Only a slot without orders can be deleted."
      isDangerous
      onSubmit={(_, api) => api.delete(`/pickup/slots/${id}`)}
    />
  </RowActions>
)

export function Slots(): ReactElement {
  const places = useGet<{ places: Place[] }>("/pickup/places", { limit: 1000 }).data?.places ?? []
  return (
    <Card title="Time slots" actions={places.length > 0 && <NewSlot places={places} />}>
      <PagedTable<Slot>
        path="/pickup/slots"
        list="slots"
        empty="No slots yet."
        columns={{
          Place: ({ place }) => place.name,
          From: ({ starts_at }) => formatTime(starts_at),
          Until: ({ ends_at }) => formatTime(ends_at),
          Taken: ({ taken, capacity }) => `${taken} of ${capacity}`,
          Actions: (slot) => <SlotActions {...slot} />,
        }}
      />
    </Card>
  )
}

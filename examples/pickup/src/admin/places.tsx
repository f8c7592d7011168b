import { Action, Card, Field, isStaff, PagedTable, RowActions, StoreLink } from "markethall/admin"
import type { ReactElement } from "react"

export interface Place {
  id: string
  store_id: string
  name: string
  address: string
}

const NewPlace = (): ReactElement => (
  <Action
    label="Add place"
    hint="Where shoppers can collect their orders."
    submit="Save"
    onSubmit={(values, api) => api.post("/pickup/places", values)}
  >
    <Field label="Name" name="name" required />
    <Field label="Address" name="address" required />
    <Field
      label="Time zone"
      name="time_zone"
      required
      defaultValue={Intl.DateTimeFormat().resolvedOptions().timeZone}
    />
  </Action>
)

export const Places = (): ReactElement => (
  <Card
    title="Pickup places"
    hint="Shoppers are offered them once a shipping option has the method Pickup."
    actions={isStaff() && <NewPlace />}
  >
    <PagedTable<Place>
      path="/pickup/places"
      list="places"
      empty="No places yet."
      columns={{
        Name: ({ name }) => name,
        Address: ({ address }) => address,
        Store: !isStaff() && (({ store_id }) => <StoreLink id={store_id} />),
        Actions: ({ id, name }) => (
          <RowActions>
            <Action
              label="Delete"
              title={`Delete ${name}`}
              hint="Only a place without slots can be deleted."
              isDangerous
              onSubmit={(_, api) => api.delete(`/pickup/places/${id}`)}
            />
          </RowActions>
        ),
      }}
    />
  </Card>
)

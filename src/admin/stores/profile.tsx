import type { Store } from "@medusajs/medusa"
import type { ReactElement } from "react"
import type { Api } from "../shared/api"
import { changedOf, type Edits, type Values } from "../shared/edits"
import { Field, SelectField, TextField } from "../shared/fields"
import { Action } from "../shared/form"
import { formatDate } from "../shared/format"
import { Card, Facts } from "../shared/layout"
import { usePictureUpload } from "../shared/upload"
import { Status } from "../shared/values"
import { isStaff, role } from "../shell/role"
import { AwayAction, awayUntil } from "./away"

function EditProfile({ store }: { store: Store }): ReactElement {
  const upload = usePictureUpload()
  async function save(_: Values, api: Api, form: FormData, edits: Edits): Promise<unknown> {
    return api.post(`/stores/${store.id}`, {
      ...changedOf(edits, ["name", "handle", "description", "return_policy"]),
      ...changedOf(edits, ["processing_days"], Number),
      ...changedOf(edits, ["is_trusted"], (text) => text === "yes"),
      logo: await upload(form.get("logo")),
    })
  }

  return (
    <Action
      label="Edit profile"
      hint="Shoppers see this on your store's page."
      submit="Save"
      onSubmit={save}
    >
      <Field label="Name" name="name" required maxLength={100} defaultValue={store.name} />
      <Field
        label="Handle"
        hint="The store's name in web addresses."
        name="handle"
        required
        defaultValue={store.handle}
      />
      <TextField label="Description" name="description" defaultValue={store.description ?? ""} />
      <Field label="Logo" name="logo" type="file" accept="image/*" />
      <Field
        label="Days until an order ships"
        name="processing_days"
        type="number"
        min={0}
        max={365}
        defaultValue={store.processing_days ?? ""}
      />
      <TextField
        label="Return policy"
        name="return_policy"
        maxLength={5000}
        defaultValue={store.return_policy ?? ""}
      />
      {!isStaff() && (
        <SelectField
          label="Where products need approval"
          name="is_trusted"
          defaultValue={store.is_trusted ? "yes" : "no"}
          options={[
            ["no", "This store's do too"],
            ["yes", "This store is trusted, and skips it"],
          ]}
        />
      )}
    </Action>
  )
}

export const ProfileCard = ({
  store,
  actions,
}: {
  store: Store
  actions?: ReactElement
}): ReactElement => (
  <Card
    title={store.name}
    hint={store.description}
    actions={
      <>
        {actions}
        {role() !== "member" && <EditProfile store={store} />}
        {role() !== "member" && store.status === "active" && <AwayAction store={store} />}
        {role() !== "member" && store.logo && (
          <Action
            label="Remove logo"
            hint="Shoppers will see the store without one."
            onSubmit={(_, api) => api.post(`/stores/${store.id}`, { logo: null })}
          />
        )}
      </>
    }
  >
    <Facts
      of={{
        ...(store.logo && {
          Logo: (
            <img
              src={store.logo}
              alt={`The logo of ${store.name}`}
              className="h-16 w-16 rounded-md object-contain"
            />
          ),
        }),
        Status: <Status of={store.status} />,
        ...(store.status_reason && { Reason: store.status_reason }),
        ...(awayUntil(store) && { "Away until": awayUntil(store) }),
        Handle: store.handle,
        ...(store.processing_days !== null && {
          "Days until an order ships": store.processing_days,
        }),
        Rating: store.rating === null ? "No reviews" : `${store.rating} from ${store.review_count}`,
        Joined: formatDate(store.created_at),
      }}
    />
  </Card>
)

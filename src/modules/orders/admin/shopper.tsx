import type { Order } from "@medusajs/medusa"
import type { ReactElement } from "react"
import type { Api } from "../../../admin/shared/api"
import type { Edits, Values } from "../../../admin/shared/edits"
import { Field } from "../../../admin/shared/fields"
import { Action } from "../../../admin/shared/form"
import { Card, Facts, Link } from "../../../admin/shared/layout"
import { omittedOf } from "../../../admin/shared/omitted"
import { Picker } from "../../../admin/shared/picker"
import { isStaff } from "../../../admin/shell/role"
import { formats } from "../../../platform/language/formats"
import { linesOfText } from "../../../platform/language/lines"
const ADDRESS = {
  first_name: "First name",
  last_name: "Last name",
  company: "Company",
  address_1: "Street",
  address_2: "Further line",
  postal_code: "Postal code",
  city: "City",
  province: "State or province",
  country_code: "Country code",
  phone: "Phone",
}

const ADDRESSES = { shipping_address: "Delivery address", billing_address: "Billing address" }

function EditShopper({ order }: { order: Order }): ReactElement {
  function save(values: Values, api: Api, _: FormData, edits: Edits): Promise<unknown> {
    const touched = Object.keys(ADDRESSES).filter((kind) =>
      Object.keys(edits.values).some((name) => name.startsWith(kind)),
    )
    const addresses = touched.map((kind) => {
      const omitted = omittedOf(Object(order)[kind])
      const names = Object.keys(ADDRESS).filter(
        (name) => !omitted.includes(name) || `${kind}.${name}` in edits.values,
      )
      return [kind, Object.fromEntries(names.map((name) => [name, values[`${kind}.${name}`]]))]
    })
    return api.post(`/orders/${order.id}`, {
      email: edits.values.email,
      customer_id: edits.values.customer_id || undefined,
      ...Object.fromEntries(addresses),
    })
  }

  return (
    <Action
      label="Edit"
      title="Edit the shopper's details"
      hint="On a purchase, it reaches every store order."
      submit="Save"
      onSubmit={save}
    >
      <Field label="Email" name="email" type="email" required defaultValue={order.email} />
      <Picker kind="customer" label="Move it to another customer" name="customer_id" none="No" />
      {Object.entries(ADDRESSES).map(([kind, title]) => (
        <fieldset key={kind} className="gap-small grid grid-cols-2">
          <legend className="txt-medium-plus mb-2">{title}</legend>
          {Object.entries(ADDRESS).map(([name, label]) => (
            <Field
              key={name}
              label={label}
              name={`${kind}.${name}`}
              defaultValue={Object(order)[kind]?.[name] ?? ""}
            />
          ))}
        </fieldset>
      ))}
    </Action>
  )
}

export function ShopperCard({ order }: { order: Order }): ReactElement {
  const { email, customer_id, shipping_address, billing_address, shipping_methods } = order
  const [delivery, billing] = [formats.address(shipping_address), formats.address(billing_address)]
  return (
    <Card title="Shopper" actions={!isStaff() && <EditShopper order={order} />}>
      <Facts
        isSmall
        of={{
          "Delivery address": linesOfText(delivery, shipping_address?.phone) || "None",
          ...(billing && billing !== delivery && { "Billing address": billing }),
          Shipping:
            shipping_methods.map(({ shipping_option }) => shipping_option?.name).join("\n") ||
            "None",
          Email: <Link to={`/a/customers/${customer_id}`}>{email}</Link>,
        }}
      />
    </Card>
  )
}

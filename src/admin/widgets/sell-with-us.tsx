import type { WidgetConfig } from "@medusajs/admin"
import { useMedusa } from "medusa-react"
import type { ReactElement } from "react"
import { Field, TextField } from "../shared/fields"
import { Action, type Values } from "../shared/form"
import { load } from "../shell/load"

const SellWithUsWidget = (): ReactElement => {
  const { client } = useMedusa()
  async function apply({ description, ...application }: Values): Promise<void> {
    await client.client.request("POST", "/store/stores", {
      ...application,
      description: description || undefined,
    })
    await client.admin.auth.createSession({
      email: application.email,
      password: application.password,
    })
    load("/a/orders")
  }
  return (
    <div className="flex justify-center">
      <Action
        label="Sell with us"
        hint="You can prepare your store at once. It opens when the marketplace has approved it."
        submit="Apply"
        startsOpen={location.hash === "#sell"}
        onSubmit={apply}
      >
        <Field
          label="Store name"
          name="name"
          required
          maxLength={100}
          autoComplete="organization"
        />
        <TextField label="What do you sell?" name="description" />
        <Field label="Your email" name="email" type="email" required autoComplete="email" />
        <Field
          label="Choose a password"
          hint="8 characters or more."
          name="password"
          type="password"
          required
          minLength={8}
          autoComplete="new-password"
        />
      </Action>
    </div>
  )
}

export const config: WidgetConfig = { zone: "login.after" }

export default SellWithUsWidget

import { useId, type ReactElement } from "react"
import { useShop } from "../web/shop"
import { Form, isSent, type FormProps } from "./form"

/**
 * A button that opens a form in a popover, which needs no script. A form that has just been refused
 * is shown in the page instead, because a popover cannot start open.
 */
export function ActionForm({
  label,
  children,
  ...form
}: FormProps & { label: string }): ReactElement {
  const shop = useShop()
  const id = useId()
  if (isSent(shop, form.name, form.subject)) {
    return (
      <Form className="panel fields" {...form}>
        <h3>{label}</h3>
        {children}
      </Form>
    )
  }
  // React 18 does not know the popover attributes, and passes them on only in lower case.
  const toggle = { type: "button", popovertarget: id } as const
  return (
    <>
      <button className="button quiet small" {...toggle}>
        <span className="clamp">{label}</span>
      </button>
      <div id={id} className="sheet" role="dialog" aria-label={label} {...{ popover: "" }}>
        <Form className="fields" {...form}>
          {children}
        </Form>
        <button className="link" {...toggle}>
          {shop.t("form.close")}
        </button>
      </div>
    </>
  )
}

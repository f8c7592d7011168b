import type { ReactElement } from "react"
import type { Cart } from "../client/records"
import { useShop } from "../web/shop"
import { Field } from "./form"

/** The field for a discount code or a gift card, in the cart's or the checkout's form. */
export function CodeField(): ReactElement {
  const { t } = useShop()
  return (
    <div id="code-field" className="row add">
      <Field
        name="code"
        label={t("cart.code")}
        input={{ autoComplete: "off", autoCapitalize: "characters" }}
      />
      <button className="button quiet" formNoValidate>
        {t("cart.apply")}
      </button>
    </div>
  )
}

/** The cart's codes and gift cards by name. */
export function AppliedCodes({ cart, isFixed }: { cart: Cart; isFixed?: boolean }): ReactElement {
  const { t } = useShop()
  return (
    <ul id="codes" className="codes">
      {[...cart.discounts, ...cart.gift_cards].map(({ code }) => (
        <li key={code} className="row spread">
          <span className="badge">{code}</span>
          {!isFixed && (
            <button
              className="link"
              name="removeCode"
              value={code}
              formNoValidate
              aria-label={t("cart.removeNamed", { title: code })}
            >
              {t("cart.remove")}
            </button>
          )}
        </li>
      ))}
    </ul>
  )
}

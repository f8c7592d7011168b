import { Router } from "express"
import { addAnswerFilter, type AnswerFilter } from "../../../../api/support/guards"
import { isObject, recordsIn } from "../../../../api/support/json"
import { resolve, step } from "../../../../api/support/request"
import { settings } from "../../../../platform/settings/settings"
import DefaultShippingService from "../../services/default-shipping"

const fill = step((req) =>
  resolve(req, DefaultShippingService).fill(req.params.id, req.body.option_id),
)

/**
 * Puts the store's name before each option's. A storefront that needs default shipping shows only
 * an option's name and price.
 */
const nameByStore: AnswerFilter = ({ body }) => {
  for (const option of recordsIn(Object(body).shipping_options)) {
    if (isObject(option.store)) option.name = `${option.store.name}: ${option.name}`
  }
}

/**
 * Lists first the method that the shopper chose last. A storefront that needs default shipping
 * shows only the first method of a cart or an order.
 */
const chosenFirst: AnswerFilter = ({ records }) => {
  for (const record of records) {
    if (!Array.isArray(record.shipping_methods)) continue
    record.shipping_methods.sort(
      (a, b) => Number(a.is_default_choice) - Number(b.is_default_choice) || (a.id < b.id ? 1 : -1),
    )
  }
}

export const defaultShipping = Router()
  .use((_req, _res, next) => next(settings().fillsShipping ? undefined : "router"))
  .use(
    ["/store/carts", "/store/orders", "/store/customers/me/orders"],
    addAnswerFilter(chosenFirst),
  )
  .get("/store/shipping-options/:cart_id", addAnswerFilter(nameByStore))
  .post(["/store/carts/:id/shipping-methods", "/store/carts/:id/payment-sessions"], fill)

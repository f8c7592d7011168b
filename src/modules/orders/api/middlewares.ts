import { addAnswerFilter, guardsConfig } from "../../../api/support/guards"
import { addGiftCardCurrencies } from "./gift-card-currencies"
import { checkCart } from "./guards/check-cart"
import { completedCarts } from "./guards/completed-carts"
import { defaultShipping } from "./guards/default-shipping"
import { ownOrders } from "./guards/own-orders"
import { removeWithheld } from "./purchase-secrets"

export const config = guardsConfig(
  ownOrders,
  completedCarts,
  checkCart,
  defaultShipping,
  addAnswerFilter(removeWithheld),
  addAnswerFilter(addGiftCardCurrencies),
)

import { filtering, guarding } from "../../../api/support/guarding"
import { checkCart } from "./guards/check-cart"
import { completedCarts } from "./guards/completed-carts"
import { defaultShipping } from "./guards/default-shipping"
import { ownOrders } from "./guards/own-orders"
import { removeWithheld } from "./purchase-secrets"

export const config = guarding(
  ownOrders,
  completedCarts,
  checkCart,
  defaultShipping,
  filtering(removeWithheld),
)

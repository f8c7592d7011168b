// The refusals of carts and checkouts.
import { MedusaError } from "medusa-core-utils"
import { defineMessages } from "../../../platform/language/catalogue"
import { defineRefusals, KINDS } from "../../../platform/refusals"

const SHORTAGE = { ...KINDS.notAllowed, code: MedusaError.Codes.INSUFFICIENT_INVENTORY }

export const refusal = defineRefusals({
  product_not_for_sale: ["notAllowed", "{title} is no longer for sale: remove it from the cart"],
  field_not_list: ["invalid", "{field} must be a list"],
  address_not_object: ["invalid", "address must be an object"],
  product_not_in_sales_channel: [
    "invalid",
    "The products [{titles}] must belongs to the sales channel on which the cart has been created.",
  ],
  variant_has_no_price: [
    "invalid",
    'Cannot generate line item for variant "{variant}" without a price',
    { sentence: "{title} has no price in this currency." },
  ],
  cart_total_too_high: ["notAllowed", "A cart cannot come to more than {limit}: lower a quantity"],
  cart_region_deleted: ["notFound", "This cart's region has been deleted: start a new cart"],
  store_away: [
    "notAllowed",
    "{store} is away until {until}, and takes no orders",
    { sentence: "{store} is away until {until}, and takes no orders", days: ["until"] },
  ],
  store_not_selling: ["notAllowed", "{store} is not selling at present: remove its items"],
  cart_item_out_of_stock: [
    SHORTAGE,
    "Variant with id: {variant_id} does not have the required inventory ({title})",
  ],
  gift_card_unpaid: ["notAllowed", "The gift card {code} has not been paid for"],
  too_many_gift_cards: ["notAllowed", "An order cannot have more than {limit} gift cards"],
  cart_completed: ["notAllowed", "This cart has been completed"],
  line_item_fixed: ["notAllowed", "{title} was agreed as it is, and cannot be changed"],
  shipping_option_not_for_checkout: [
    "notAllowed",
    "The shipping option {option} is not offered at checkout",
  ],
  store_discount_in_swap: ["notAllowed", "A store's code cannot be used for a swap"],
  too_many_discounts: [
    "notAllowed",
    "A cart can hold one code from each store, and one from the marketplace",
  ],
  cart_currency_fixed: [
    "notAllowed",
    "The prices of this cart were agreed in its currency, which cannot change",
  ],
  variant_out_of_stock: [
    SHORTAGE,
    "Variant with id: {variant_id} does not have the required inventory",
    { sentence: "There is not enough of this item in stock." },
  ],
  cart_not_orderable: ["notAllowed", "This cart cannot become an order"],
  payment_not_authorized: ["invalid", "Cart payment not authorized"],
  shipping_method_missing: ["notAllowed", "Choose a shipping method for {store}"],
  shipping_method_missing_for_item: [
    "notAllowed",
    "Choose a shipping method for {title} from {store}",
  ],
  discount_withdrawn: ["notAllowed", "Discount {code} has been withdrawn"],
  discount_used_up: ["notAllowed", "Discount {code} has been used maximum allowed times"],
  discount_not_started: ["notAllowed", "Discount {code} is not valid yet"],
  discount_expired: ["notAllowed", "Discount {code} is expired"],
  discount_disabled: ["notAllowed", "The discount code {code} is disabled"],
  discount_not_in_region: ["notAllowed", "Discount {code} is not available in this region"],
  discount_not_for_customer: ["notAllowed", "Discount {code} is not valid for customer"],
  gift_card_not_in_region: ["notAllowed", "The gift card {code} cannot be used in this region"],
  gift_card_unusable: ["notAllowed", "The gift card {code} is used up, disabled or expired"],
  shipping_option_withdrawn: ["notAllowed", "The shipping option {option} has been withdrawn"],
  shipping_option_has_no_items: ["notAllowed", "The cart has nothing that ships by {option}"],
  shipping_requirements_not_met: [
    "notAllowed",
    "The cart does not meet the requirements of {option}",
  ],
  gift_card_charge_increased: [
    "notAllowed",
    "The gift cards would now pay {amount}, which is more than the cart showed: create the payment sessions again",
  ],
  cart_total_changed: [
    "notAllowed",
    "The total is now {total}, not {agreed}: create the payment sessions again",
  ],
  cart_needs_payment_session: [
    "notAllowed",
    "The total is now {total}: create the payment sessions",
  ],
})

/** The sentences that follow a refusal of a changed total. */
export const t = defineMessages("refusal", {
  "cart.priceChanged": "The price of {name} has changed from {before} to {now}",
})

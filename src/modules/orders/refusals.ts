// The refusals about orders that have been placed. The refusals about carts are in
// `cart/refusals.ts`.
import { defineRefusals } from "../../platform/refusals"

export const refusal = defineRefusals({
  item_not_in_order: ["invalid", "{field}: {item_id} is not a line of this order"],
  quantity_required: [
    "invalid",
    "{field} must have at least one unit",
    { sentence: "Enter a quantity for at least one item." },
  ],
  fulfillment_over_unreturned: [
    "notAllowed",
    "Only {left} of {title} can be fulfilled: the rest has been returned",
    {
      sentence:
        "Only {left} of {title} can be packed, because the rest has been returned or canceled.",
    },
  ],
  amount_over_remaining: [
    "invalid",
    "{field} is over the {left} that is left of this order",
    { sentence: "At most {left} of this order can still be refunded.", amounts: ["left"] },
  ],
  amount_over_unrefunded_units: [
    "notAllowed",
    "{field} is over {worth}: the other units have been refunded or replaced already",
    {
      sentence:
        "At most {worth} can be refunded, because the other units have been refunded or replaced already.",
      amounts: ["worth"],
    },
  ],
  claim_goods_returned: [
    "notAllowed",
    "{title} has come back: send its replacement, or refund that",
  ],
  store_has_unshipped_orders: [
    "notAllowed",
    "{store} has {count} unshipped {count, plural, one {order} other {orders}} ({numbers}): ship, cancel or refund them first",
  ],
  order_needs_sign_in: [
    "unauthorized",
    "Sign in, or use the link in the order's confirmation mail",
  ],
  claim_on_sample_order: ["notAllowed", "Claims are not possible on a sample order"],
  claim_already_canceled: ["notAllowed", "This claim is canceled already"],
  claim_already_refunded: ["notAllowed", "Claim with a refund cannot be canceled"],
  claim_over_fulfilled: [
    "notAllowed",
    "Cannot claim more of an item than has been fulfilled, and not yet refunded or replaced",
  ],
  replacement_out_of_stock: [
    "notAllowed",
    "{title} has {left} in stock, and the replacement needs {quantity}",
  ],
  replacement_deleted: [
    "invalid",
    "additional_items: the variant {variant_id} was not found",
    {
      sentence:
        "The replacement's variant has been deleted. Choose another variant, or refund the shopper.",
    },
  ],
  address_part_missing: [
    "invalid",
    "{field} must not be empty",
    { sentence: "The address needs this part." },
  ],
  address_postal_code_invalid: [
    "invalid",
    "{field} is not a postal code of the address's country",
    { sentence: "This is not a postal code of the address's country." },
  ],
  address_country_not_in_region: [
    "invalid",
    "Shipping country must be in the order region",
    { sentence: "Choose a country of the market that the order was placed in." },
  ],
  nothing_to_ship: ["notAllowed", "Nothing of this order is left to ship"],
  draft_order_already_paid: ["notAllowed", "This draft order has been paid already"],
  draft_order_total_changed: [
    "notAllowed",
    "The total is now {total}, not {shown}: check the draft order again",
    {
      sentence: "The total is now {total}, not {shown}. Check the draft order again.",
      amounts: ["total", "shown"],
    },
  ],
  order_edit_has_store_products: ["notAllowed", "An order edit cannot take in a store's products"],
  order_edit_has_gift_cards: [
    "notAllowed",
    "An order edit cannot add or remove gift cards: return them, or place a new order",
  ],
  fulfillment_empty: ["invalid", "items must have at least one unit to fulfil"],
  fulfillment_already_canceled: ["notAllowed", "This fulfillment is canceled already"],
  fulfillment_already_shipped: ["notAllowed", "This fulfillment has been shipped already"],
  order_field_for_super_admins: ["forbidden", "Only a super-admin can change an order's {field}"],
  split_order_field_fixed: [
    "notAllowed",
    "{field} cannot be changed on an order that is split between stores",
  ],
  order_canceled: ["notAllowed", "This order is canceled"],
  payment_not_captured: ["notAllowed", "Payment {payment_id} is not captured"],
  cancel_over_unfulfilled: [
    "notAllowed",
    "{left, plural, =0 {No unit} one {Only # unit} other {Only # units}} of {title} can still be canceled",
  ],
  cancel_units_of_amended: [
    "notAllowed",
    "This order has an edit or a swap, so remove the units with an edit",
  ],
  cancel_units_after_refund: [
    "notAllowed",
    "You have had a refund on this order, which may have been for these items. Ask the store to cancel them",
  ],
  cancel_units_of_sample: ["notAllowed", "A sample order can only be canceled as a whole"],
  change_after_canceled_units: [
    "notAllowed",
    "An order with canceled units cannot be edited or swapped",
  ],
  return_of_canceled_units: [
    "notAllowed",
    "Units of {title} have been canceled, so {left, plural, =0 {none} other {at most #}} can be returned",
  ],
  carrier_name_taken: ["duplicate", "There is a carrier with this name already"],
  carrier_url_invalid: [
    "invalid",
    "The tracking address must start with https://, and have {placeholder} in it after the site's name",
  ],
  too_many_carriers: ["notAllowed", "You can add at most {limit} carriers"],
  cancel_after_refund: ["notAllowed", "Order with refund(s) cannot be canceled"],
  cancel_with_open_records: [
    "notAllowed",
    "All {records, select, fulfillments {fulfillments} returns {returns} swaps {swaps} other {claims}} must be canceled before canceling an order",
  ],
  order_already_canceled: ["notAllowed", "This order is canceled already"],
  capture_of_canceled_order: ["notAllowed", "A canceled order cannot capture payment"],
  refund_before_capture: [
    "notAllowed",
    "The payment has not been captured, so there is nothing to refund yet",
    { sentence: "The payment has not been received, so there is nothing to refund yet." },
  ],
  refund_amount_not_positive: [
    "invalid",
    "amount must be 1 or more",
    { sentence: "Enter an amount above zero." },
  ],
  refund_over_remaining: [
    "notAllowed",
    "Cannot refund more than the {left} that is left of this order",
    { sentence: "At most {left} of this order can still be refunded.", amounts: ["left"] },
  ],
  unsplit_order_for_super_admins: [
    "notAllowed",
    "This order holds its own payment, so a super-admin has to handle it",
  ],
  action_needs_store_order: [
    "notAllowed",
    "This purchase is split between stores: {action, select, fulfil {fulfil} ship {ship} return {return} take_return {take returns on} claim {settle claims on} cancel_units {cancel items of} other {{action}}} its store orders instead",
  ],
  change_to_sample_order: [
    "notAllowed",
    "{change, select, order_edit {Order edits} shipping_method {New shipping methods} swap {Swaps} other {{change}}} are not possible on a sample order",
  ],
  change_to_split_order: [
    "notAllowed",
    "{change, select, order_edit {Order edits} shipping_method {New shipping methods} swap {Swaps} other {{change}}} are not supported on orders that are split between stores",
  ],
  return_already_open: [
    "notAllowed",
    "A return of {title} is open already: {left} more can be returned",
  ],
  return_shipping_of_other_store: [
    "invalid",
    "return_shipping.option_id must be an option of the store that gets the return",
  ],
  return_canceled: ["notAllowed", "Cannot receive a canceled return"],
  return_already_received: [
    "notAllowed",
    "Return with id {id} has already been received",
    { sentence: "This return has been received already." },
  ],
  return_items_empty: ["invalid", "items must not be empty"],
  order_not_cancelable: ["notAllowed", "This order can no longer be canceled"],
  cart_has_no_recent_order: [
    "notFound",
    "A recent order of the cart with id {cart_id} was not found",
  ],
  swap_return_items_empty: ["invalid", "return_items must have at least one line"],
  swap_has_store_products: ["notAllowed", "A swap cannot take in a store's products"],
  swap_has_gift_cards: ["notAllowed", "A swap cannot take in gift cards"],
  swap_units_already_settled: [
    "notAllowed",
    "Cannot swap units that have been refunded, replaced or swapped already",
  ],
})

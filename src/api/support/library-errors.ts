// The errors of Medusa and class-validator that a person can meet, in their exact English wording.
import { recordNotFound } from "../../platform/database/refusals"
import { defineEnglishTexts, translateEnglish } from "../../platform/english-texts"

defineEnglishTexts("refusal", {
  "medusa.address.billingCountry": "Billing country not in region",
  "medusa.address.country": "Country not available in region",
  "medusa.address.missing": "Could not find address for customer",
  "medusa.address.orderCountry": "Shipping country must be in the order region",
  "medusa.address.shippingCountry": "Shipping country not in region",
  "medusa.address.shippingCountryOfCart": "Shipping country must be in the cart region",
  "medusa.cart.empty": "Cannot create order from empty cart",
  "medusa.cart.lineMissing": "Could not find the line item",
  "medusa.cart.lineOfAnother": "A line item with the provided id doesn't exist in the cart",
  "medusa.cart.noCustomer": "Cannot create an order from the cart without a customer",
  "medusa.cart.noPrice": 'Cannot generate line item for variant "{name}" without a price',
  "medusa.cart.noRegion": "A region is required to create a cart",
  "medusa.category.hasChildren":
    "Deleting ProductCategory ({id}) with category children is not allowed",
  "medusa.claim.customLine": "Cannot claim a custom line item",
  "medusa.claim.hasFulfillment":
    "All fulfillments must be canceled before the claim can be canceled",
  "medusa.claim.hasRefund": "Claim with a refund cannot be canceled",
  "medusa.claim.tooMany": "Cannot claim more of an item than has been fulfilled.",
  "medusa.code.disabled": "The discount code {code} is disabled",
  "medusa.code.early": "Discount {code} is not valid yet",
  "medusa.code.endsFirst": '"ends_at" must be greater than "starts_at"',
  "medusa.code.expired": "Discount {code} is expired",
  "medusa.code.forCustomers": "Discount {code} is only valid for specific customer",
  "medusa.code.noneOf": "Discounts with code [{code}] was not found",
  "medusa.code.noRegion": "Discount must have at least 1 region",
  "medusa.code.notForCustomer": "Discount {code} is not valid for customer",
  "medusa.code.otherRegion": "The discount is not available in current region",
  "medusa.code.overWhole": "Discount value above 100 is not allowed when type is percentage",
  "medusa.code.severalRegions": "Fixed discounts can have one region",
  "medusa.code.unknown": "Discounts with code {code} was not found",
  "medusa.code.usedUp": "Discount {code} has been used maximum allowed times",
  "medusa.country.taken": "{country} already exists in region {id}",
  "medusa.currency.added": "Currency already added",
  "medusa.currency.invalid": "Invalid currency code",
  "medusa.customer.hasAccount":
    "A customer with the given email already has an account. Log in instead",
  "medusa.customer.noAccount":
    "You must have an account to reset the password. Create an account first",
  "medusa.fulfillment.canceled": "Fulfillment has been canceled",
  "medusa.fulfillment.shipped":
    "The fulfillment has already been shipped. Shipped fulfillments cannot be canceled",
  "medusa.fulfillment.tooMany": "Cannot fulfill more items than have been purchased",
  "medusa.giftCard.balance": "new balance is invalid",
  "medusa.giftCard.disabled": "The gift card is disabled",
  "medusa.giftCard.otherRegion": "The gift card cannot be used in the current region",
  "medusa.giftCard.unknown": "Gift card with {selector} was not found",
  "medusa.invite.hasAccount": "Can't invite a user with an existing account",
  "medusa.invite.invalid": "Invalid invite",
  "medusa.invite.joined": "User already joined",
  "medusa.invite.token": "Token is not valid",
  "medusa.notFound": "{entity} with {selector} was not found",
  "medusa.notFoundShort": "{entity} with {selector} not found",
  "medusa.option.inUse":
    "To delete an option, first delete all variants, such that when an option is deleted, no duplicate variants will exist.",
  "medusa.option.taken": "An option with the title: {title} already exists",
  "medusa.order.canceledCapture": "A canceled order cannot capture payment",
  "medusa.order.canceledFulfill": "A canceled order cannot be fulfilled",
  "medusa.order.canceledRefund": "A canceled order cannot be refunded",
  "medusa.order.canceledShip": "A canceled order cannot be fulfilled as shipped",
  "medusa.order.canceledUpdate": "A canceled order cannot be updated",
  "medusa.order.hasRefund": "Order with refund(s) cannot be canceled",
  "medusa.order.refundTooHigh": "Cannot refund more than the original order amount",
  "medusa.password.token": "Invalid or expired password reset token",
  "medusa.payment.missing": "Cart does not contain a payment method",
  "medusa.payment.noSession": "You cannot complete a cart without a payment session.",
  "medusa.payment.notAuthorized": "Payment method is not authorized",
  "medusa.payment.otherRegion": "The payment method is not available in this region",
  "medusa.return.canceled": "Cannot receive a canceled return",
  "medusa.return.invalidLine": "Return contains invalid line item",
  "medusa.return.notPaid": "Can't return an order with payment unprocessed",
  "medusa.return.notSent": "Can't return an unfulfilled or already returned order",
  "medusa.return.received": "Return with id {id} has already been received",
  "medusa.return.receivedCancel": "Can't cancel a return which has been returned",
  "medusa.return.tooMany": "Cannot return more items than have been purchased",
  "medusa.shipping.limitsOrder": "Max. subtotal must be greater than Min. subtotal",
  "medusa.shipping.otherRegion": "The shipping option is not available in the cart's region",
  "medusa.shipping.requirements": "The Cart does not satisfy the shipping option's requirements",
  "medusa.shipping.wrong": "Wrong shipping option",
  "medusa.stock.quantity": "Inventory doesn't cover the desired quantity",
  "medusa.stock.variant": "Variant with id: {id} does not have the required inventory",
  "medusa.user.emailFixed": "You are not allowed to update email",
  "medusa.user.taken": "A user with the same email already exists.",
  "medusa.variant.taken": "Variant with title {title} with provided options already exists",

  "validator.array": "{field} must be an array",
  "validator.boolean": "{field} must be a boolean value",
  "validator.country": "{field} must be a valid ISO31661 Alpha2 code",
  "validator.date": "{field} must be a Date instance",
  "validator.defined": "{field} should not be null or undefined",
  "validator.each": "each value in {rule}",
  "validator.email": "{field} must be an email",
  "validator.empty": "{field} should not be empty",
  "validator.integer": "{field} must be an integer number",
  "validator.max": "{field} must not be greater than {limit}",
  "validator.maxLength": "{field} must be shorter than or equal to {limit} characters",
  "validator.maxSize": "{field} must contain no more than {limit} elements",
  "validator.min": "{field} must not be less than {limit}",
  "validator.minLength": "{field} must be longer than or equal to {limit} characters",
  "validator.minSize": "{field} must contain at least {limit} elements",
  "validator.number": "{field} must be a number conforming to the specified constraints",
  "validator.object": "{field} must be an object",
  "validator.oneOf": "{field} must be one of the following values: {choices}",
  "validator.positive": "{field} must be a positive number",
  "validator.string": "{field} must be a string",
  "validator.unknown": "property {field} should not exist",

  // The messages that Markethall's validators give to class-validator.
  "validator.own.blank": "{field} must not be empty",
  "validator.own.color": "{field} must look like #b4471f",
  "validator.own.countries": "countries must be lower-case codes, such as de",
  "validator.own.country": "{field} must be a two-letter code",
  "validator.own.day": "{field} must be a date such as 2026-12-31",
  "validator.own.decimals": "{field} must be a number with at most 4 decimals",
  "validator.own.given": "{field} must be given",
  "validator.own.handle":
    "handle must be lower-case letters and digits, with single hyphens between",
  "validator.own.link": "link must be a path in the shop, such as /stores",
  "validator.own.locale": "{field} must name a language by its code, such as de or pt-BR",
  "validator.own.localeTwice": "locales must not name a language twice",
  "validator.own.month": "month must look like 2026-12",
  "validator.own.paymentIntent": "payment_intent must be a payment intent's id",
  "validator.own.picture": "picture must be an upload's address",
  "validator.own.price": "a price needs a region_id, or a lower-case currency_code",
  "validator.own.timeZone": "time_zone must be an IANA name, such as Europe/Berlin",
  "validator.own.units":
    "units must be pairs of a line's id and a quantity, such as item_1:2,item_2:1",
  "validator.own.url": "{field} must be an http:// or https:// address",
  "validator.own.values": "values must map each original value to a text",
  "validator.own.years": "{field} must be in the years 1 to 9999",
})

/** Medusa joins the sentences of a failed validation with commas. */
const BEFORE_NEXT_RULE = /, (?=(?:each value in |property )?[\w.]+ (?:must|should) |a price needs )/

/** Medusa writes "Cart with x", "Order with id x" and "Variant with id: x". */
const NOT_FOUND_BY_ID =
  /^([a-z ]{1,40}) with (?:id:? )?(\S+?)(?:, \w+: .*)? (?:was )?not found\.?$/i

/** The tables whose names differ from the names in Medusa's errors. */
const TABLES = new Map([
  ["claim", "claim_order"],
  ["profile", "shipping_profile"],
  ["publishable_key", "publishable_api_key"],
  ["variant", "product_variant"],
])

/** A missing record is called by its name in the catalogue, if the catalogue has one. */
function translateSentence(sentence: string): string {
  const translated = translateEnglish(sentence)
  const [, name, id] = (translated !== sentence && NOT_FOUND_BY_ID.exec(sentence)) || []
  if (!name) return translated
  const table = name.replace(/(?<=[a-z]) ?(?=[A-Z])| /g, "_").toLowerCase()
  const missing = recordNotFound(TABLES.get(table) ?? table, id)
  return "name" in missing.values ? translated : missing.sentence()
}

/** Writes an error of Medusa or of a validator in the current locale, as far as it is recognised. */
export const translateLibraryError = (message: string): string =>
  message.split(BEFORE_NEXT_RULE).map(translateSentence).join(", ")

const ADDRESSES = ["billing_address", "shipping_address"]
const BASKET = ["items", "region", "customer", "discounts", "gift_cards", "shipping_methods"]

/**
 * The relations that a shopper may expand. No relation leads from a shared record to other people's
 * records, such as from a sales channel to its orders, and no relation of a store is allowed.
 */
const SHOPPER_RELATIONS: Record<string, string[]> = {
  Address: ["country"],
  Cart: [...BASKET, ...ADDRESSES, "payment", "payment_sessions", "sales_channel"],
  ClaimItem: ["item", "variant", "images", "tags"],
  ClaimOrder: [
    "claim_items",
    "additional_items",
    "return_order",
    "fulfillments",
    "shipping_address",
    "shipping_methods",
  ],
  Discount: ["rule", "regions"],
  DiscountRule: ["conditions"],
  Fulfillment: ["items", "tracking_links", "provider"],
  FulfillmentItem: ["item"],
  GiftCard: ["region"],
  GiftCardTransaction: ["gift_card"],
  LineItem: ["variant", "adjustments", "tax_lines"],
  LineItemAdjustment: ["discount"],
  MoneyAmount: ["currency", "region"],
  Order: [
    ...BASKET,
    ...ADDRESSES,
    "cart",
    "children",
    "claims",
    "currency",
    "edits",
    "fulfillments",
    "gift_card_transactions",
    "payments",
    "refunds",
    "returns",
    "sales_channel",
    "store",
    "swaps",
  ],
  OrderEdit: ["items", "changes", "payment_collection"],
  OrderItemChange: ["line_item", "original_line_item"],
  PaymentCollection: ["region", "currency", "payments", "payment_sessions"],
  Product: [
    "categories",
    "collection",
    "images",
    "options",
    "profiles",
    "sales_channels",
    "store",
    "tags",
    "type",
    "variants",
  ],
  ProductCategory: ["parent_category", "category_children", "products"],
  ProductCollection: ["products"],
  ProductOption: ["values", "product"],
  ProductOptionValue: ["option", "variant"],
  ProductVariant: ["product", "prices", "options", "inventory_items"],
  Region: ["countries", "currency", "payment_providers", "fulfillment_providers", "tax_rates"],
  Return: ["items", "shipping_method"],
  ReturnItem: ["item", "reason"],
  ShippingMethod: ["shipping_option", "tax_lines"],
  ShippingOption: ["profile", "provider", "region", "requirements", "store"],
  Swap: [
    "additional_items",
    "return_order",
    "fulfillments",
    "payment",
    "shipping_address",
    "shipping_methods",
  ],
}

export const shopperMayFollow = (entity: string, relation: string): boolean =>
  SHOPPER_RELATIONS[entity]?.includes(relation) ?? false

export function declareShopperRelations(relations: Record<string, string[]>): void {
  for (const [entity, names] of Object.entries(relations))
    (SHOPPER_RELATIONS[entity] ??= []).push(...names)
}

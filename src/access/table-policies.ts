import { SetupError } from "../platform/errors"
import { OPEN_CATEGORIES } from "./categories"
import {
  anyOf,
  WRITTEN_BY_STORE,
  isReferencedBy,
  OWN,
  where,
  hasParent,
  ACTING_STORE,
  owned,
  readOnly,
  referencedBy,
  childOf,
  shared,
  vocabulary,
  hidden,
  ruleOf,
  type Rule,
  type TableRule,
  type Keys,
  type TablePolicy,
} from "./table-rules"

/**
 * Staff can also read the prices that the marketplace's price lists set for their goods, because
 * those prices reduce their earnings.
 */
const prices: Rule = (table) => {
  const isForOwnGoods = anyOf(
    WRITTEN_BY_STORE,
    isReferencedBy(table, "product_variant_money_amount", "money_amount_id"),
  )
  const inOwnList = `price_list_id IN (SELECT id FROM price_list WHERE ${OWN})`
  return {
    ...where(anyOf(inOwnList, `price_list_id IS NULL AND ${isForOwnGoods}`)),
    read: isForOwnGoods,
  }
}

const priceLists: Rule = () => ({
  ...where(OWN),
  read: anyOf(OWN, "store_id IS NULL AND markethall_has_prices(id)"),
})

/** A staff transaction can enqueue jobs, but cannot read or change any job. */
const insertOnly: Rule = () => ({ create: "true" })

const PRODUCT = { product_id: "product" }
const VARIANT = { variant_id: "product_variant" }
const CONDITION = { condition_id: "discount_condition" }
const ORDER = { order_id: "order" }
const ORDER_OR_CLAIM = { ...ORDER, claim_order_id: "claim_order" }
const LINE = { item_id: "line_item" }
const OPTION = { shipping_option_id: "shipping_option" }

/**
 * Commission can depend on a category, so only a super-admin can add a product to an internal
 * category or remove it.
 */
const categoryLinks: Rule = (table) => {
  const read = hasParent(table, PRODUCT)
  const isPublic = `product_category_id IN (${OPEN_CATEGORIES})`
  return { ...where(`${read} AND ${isPublic}`), read }
}

/**
 * Medusa inserts the lines of a new order or claim before linking them, so staff can also access
 * the unlinked lines that they wrote.
 */
const lines: Rule = (table) => {
  const isUnlinked = `order_id IS NULL AND claim_order_id IS NULL AND cart_id IS NULL AND ${WRITTEN_BY_STORE}`
  return where(anyOf(hasParent(table, ORDER_OR_CLAIM), isUnlinked), {
    ...ORDER_OR_CLAIM,
    ...VARIANT,
  })
}

/**
 * Triggers write these tables. Inserts must be allowed in case the policies are forced on the
 * tables' owner.
 */
const changeLog: Rule = () => ({ create: "true" })

/**
 * The rules for Medusa's tables and the core's. Modules and projects add theirs with
 * `declareTables`.
 */
const RULES: Record<string, Rule> = {
  // The store and its team
  store: () => where(`id = ${ACTING_STORE}`),
  store_currencies: owned(),
  user: owned(),
  invite: owned(),
  onboarding_state: owned(),
  audit_entry: readOnly(owned()),
  batch_job: owned(),
  note: owned(),
  idempotency_key: referencedBy(),
  markethall_outbox: insertOnly,

  // Catalogue
  product: owned(),
  product_variant: owned(PRODUCT),
  product_option: childOf(PRODUCT),
  product_option_value: childOf({ option_id: "product_option" }, VARIANT),
  product_images: childOf(PRODUCT, { image_id: "image" }),
  image: referencedBy(["product_images", "image_id"]),
  product_tags: childOf(PRODUCT),
  product_category_product: categoryLinks,
  product_sales_channel: childOf(PRODUCT),
  product_shipping_profile: childOf(PRODUCT, { profile_id: "shipping_profile" }),
  product_tax_rate: readOnly(childOf(PRODUCT)),
  product_variant_inventory_item: childOf(VARIANT),
  catalogue_change: changeLog,
  search_stale: changeLog,
  markethall_retired_key: changeLog,

  // Prices and discounts
  money_amount: prices,
  product_variant_money_amount: childOf(VARIANT, { money_amount_id: "money_amount" }),
  price_list: priceLists,
  price_list_customer_groups: readOnly(childOf({ price_list_id: "price_list" })),
  discount: owned({ rule_id: "discount_rule", parent_discount_id: "discount" }),
  discount_regions: childOf({ discount_id: "discount" }),
  discount_rule: referencedBy(["discount", "rule_id"]),
  discount_rule_products: childOf({ discount_rule_id: "discount_rule" }, PRODUCT),
  discount_condition: childOf({ discount_rule_id: "discount_rule" }),
  discount_condition_product: childOf(CONDITION, PRODUCT),
  discount_condition_product_collection: childOf(CONDITION),
  discount_condition_product_tag: childOf(CONDITION),
  discount_condition_product_type: childOf(CONDITION),
  discount_condition_customer_group: readOnly(childOf(CONDITION)),

  // Shipping
  shipping_profile: owned(),
  shipping_option: owned({ profile_id: "shipping_profile" }),
  shipping_option_requirement: childOf(OPTION),
  shipping_tax_rate: readOnly(childOf(OPTION)),

  // Store orders
  order: owned(),
  order_discounts: readOnly(childOf(ORDER)),
  line_item: lines,
  line_item_adjustment: childOf(LINE),
  line_item_tax_line: childOf(LINE),
  shipping_method: childOf({ ...ORDER_OR_CLAIM, return_id: "return" }, OPTION),
  shipping_method_tax_line: childOf({ shipping_method_id: "shipping_method" }),
  fulfillment: childOf(ORDER_OR_CLAIM),
  fulfillment_item: childOf({ fulfillment_id: "fulfillment" }, LINE),
  tracking_link: childOf({ fulfillment_id: "fulfillment" }),
  return: childOf(ORDER_OR_CLAIM),
  return_item: childOf({ return_id: "return" }, LINE),
  claim_order: childOf(ORDER, { shipping_address_id: "address" }),
  claim_item: childOf({ claim_order_id: "claim_order" }, LINE),
  claim_image: childOf({ claim_item_id: "claim_item" }),
  claim_item_tags: childOf({ item_id: "claim_item" }, { tag_id: "claim_tag" }),
  claim_tag: referencedBy(["claim_item_tags", "tag_id"]),
  refund: readOnly(childOf(ORDER)),
  customer: (table) => ({ read: isReferencedBy(table, "order", "customer_id") }),
  address: referencedBy(
    ["order", "shipping_address_id"],
    ["order", "billing_address_id"],
    ["claim_order", "shipping_address_id"],
  ),

  // The marketplace's reference data
  country: shared,
  currency: shared,
  fulfillment_provider: shared,
  notification_provider: shared,
  payment_provider: shared,
  product_category: shared,
  product_collection: shared,
  product_tag: vocabulary,
  product_type: vocabulary,
  product_type_tax_rate: shared,
  region: shared,
  region_fulfillment_providers: shared,
  region_payment_providers: shared,
  return_reason: shared,
  sales_channel: shared,
  sales_channel_location: shared,
  tax_provider: shared,
  tax_rate: shared,

  // For super-admins and shoppers only
  analytics_config: hidden,
  cart: hidden,
  cart_discounts: hidden,
  cart_gift_cards: hidden,
  custom_shipping_option: hidden,
  customer_group: hidden,
  customer_group_customers: hidden,
  draft_order: hidden,
  gift_card: hidden,
  gift_card_transaction: hidden,
  installation: hidden,
  migrations: hidden,
  notification: hidden,
  oauth: hidden,
  order_edit: hidden,
  order_gift_cards: hidden,
  order_item_change: hidden,
  payment: hidden,
  markethall_keyed_write: hidden,
  payment_collection: hidden,
  payment_collection_payments: hidden,
  payment_collection_sessions: hidden,
  payment_session: hidden,
  publishable_api_key: hidden,
  publishable_api_key_sales_channel: hidden,
  session: hidden,
  staged_job: hidden,
  swap: hidden,
}

export function declareTables(tables: Record<string, TableRule>): void {
  for (const [table, rule] of Object.entries(tables)) {
    if (Object.hasOwn(RULES, table))
      throw new SetupError(`The table ${table} has a policy already.`)
    RULES[table] = ruleOf(rule)
  }
}

/**
 * Returns a table's policy, or undefined if the table is not declared, in which case staff cannot
 * access it.
 */
export const tablePolicy = (table: string, foreignKeys: Keys = {}): TablePolicy | undefined =>
  Object.hasOwn(RULES, table) ? RULES[table](table, foreignKeys) : undefined

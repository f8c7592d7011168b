import { newLogin, PASSWORD, pngWith, unique } from "../support/fixtures"

const file = () => {
  const form = new FormData()
  form.append("files", new Blob([pngWith("x")]), "x.png")
  return form
}

/**
 * A call that succeeds for each write that is open to staff, on a furnished store's own records:
 * the route, its path parameters and its body. They are in an order in which all can succeed.
 */
export function writes(s, { region, otherRegion }) {
  const { product, variant, price_list, discount, order, items, claims } = s
  const [option] = product.options
  const [condition] = discount.rule.conditions
  const prices = [{ id: variant.prices[0].id, currency_code: "usd", amount: 900 }]
  const options = [{ option_id: option.id, value: unique("value") }]
  const listPrices = [{ variant_id: variant.id, currency_code: "usd", amount: 800 }]
  const conditions = [{ operator: "in", products: [product.id] }]
  const resources = [{ id: s.spare.id }]
  const plainItems = [{ item_id: items[0].item_id, quantity: 1 }]
  const shipping = {
    name: "Post",
    region_id: region.id,
    provider_id: "manual",
    data: {},
    price_type: "flat_rate",
    amount: 1,
  }
  const ofClaim = (index) => [order.id, claims[index].id]

  return [
    ["POST /admin/store", [], { description: "Ours" }],
    ["POST /admin/store/currencies/:code", ["sek"]],
    ["DELETE /admin/store/currencies/:code", ["sek"]],
    ["POST /admin/stores/:id", [s.id], { description: "Ours" }],
    ["POST /admin/stores/:id/translations/:locale", [s.id], { description: "Ours" }],
    ["POST /admin/shipping-options/:id/translations/:locale", [s.option.id], { name: "Ours" }],
    [
      "POST /admin/products/:id/translations/:locale",
      [product.id],
      { options: [{ id: option.id, title: "Ours" }] },
    ],
    ["POST /admin/payout-account", [], { store_id: s.id, bank_account: null }],
    ["POST /admin/payout-account/onboarding-link", [], { store_id: s.id }],
    ["POST /admin/payout-account/dashboard-link", [], { store_id: s.id }],
    ["POST /admin/users", [], newLogin()],
    ["POST /admin/users/:id", [s.member.id], { role: "developer" }],
    ["DELETE /admin/users/:id", [s.member.id]],
    ["POST /admin/invites", [], { user: newLogin().email, role: "member" }],
    ["POST /admin/invites/:id/resend", [s.invite.id]],
    ["DELETE /admin/invites/:id", [s.invite.id]],
    ["POST /admin/variants/bulk", [], { variants: [{ id: variant.id, inventory_change: 1 }] }],
    ["POST /admin/product-forms", [], { title: "Ours", grid: { variants: [] } }],
    [
      "POST /admin/product-forms/:id",
      [product.id],
      { grid: { variants: [{ id: variant.id, inventory_change: 1 }] } },
    ],
    ["POST /admin/product-sales", [], { name: "Ours", percentage: 5, product_ids: [product.id] }],
    ["POST /admin/product-sales/:id", [price_list.id], { name: "Ours" }],
    [
      "POST /admin/discount-codes",
      [],
      {
        code: unique("OURS"),
        type: "percentage",
        value: 5,
        region_ids: [region.id],
        conditions: [{ type: "products", operator: "in", added_ids: [product.id] }],
      },
    ],
    ["POST /admin/discount-codes/:id", [discount.id], { usage_limit: 500 }],
    ["POST /admin/discount-codes/:id/duplicate", [discount.id]],
    ["POST /admin/onboarding", [], { product_id: product.id }],
    ["POST /admin/onboarding/sample-product", []],
    ["POST /admin/onboarding/sample-order", [], { product_id: product.id }],
    ["POST /admin/uploads", [], file()],
    ["POST /admin/uploads/protected", [], file()],
    ["POST /admin/uploads/download-url", [], { file_key: s.file.key }],
    ["DELETE /admin/uploads", [], { file_key: s.picture.key }],
    [
      "POST /admin/batch-jobs",
      [],
      {
        type: "price-list-import",
        dry_run: true,
        context: { price_list_id: price_list.id, fileKey: s.file.key },
      },
    ],
    ["POST /admin/batch-jobs/:id/confirm", [s.batch_job.id]],
    ["POST /admin/batch-jobs/:id/cancel", [s.spareJob.id]],

    ["POST /admin/reviews/:id/reply", [s.review.id], { reply: "Thanks" }],
    ["POST /admin/orders/:id", [order.id], { custom_fields: { note: "Seen" } }],
    ["POST /admin/orders/:id/fulfillment", [order.id], { items: plainItems }],
    [
      "POST /admin/orders/:id/fulfillments/:fulfillment_id/cancel",
      [order.id, s.fulfillments[0].id],
    ],
    ["POST /admin/orders/:id/shipment", [order.id], { fulfillment_id: s.fulfillments[1].id }],
    ["POST /admin/orders/:id/ship", [order.id], { items: plainItems }],
    ["POST /admin/orders/:id/messages", [order.id], { text: "Hello" }],
    ["POST /admin/orders/:id/photos", [order.id], file()],
    [
      "POST /admin/orders/:id/cancel-items",
      [s.unshipped.id],
      { items: [{ item_id: s.unshipped.items[0].id, quantity: 1 }] },
    ],
    ["POST /admin/carriers", [], { name: "Mine", tracking_url: "https://parcels.test/{number}" }],
    ["DELETE /admin/carriers/:id", [s.carrier.id]],
    ["POST /admin/cases/:id/escalate", [s.complaint.id]],
    ["POST /admin/orders/:id/refund", [order.id], { amount: 1, reason: "other" }],
    [
      "POST /admin/orders/:id/return",
      [order.id],
      { items, return_shipping: { option_id: s.option.id, price: 0 } },
    ],
    ["POST /admin/returns/:id/receive", [s.returns[0].id], { items: plainItems }],
    ["POST /admin/returns/:id/cancel", [s.returns[1].id]],
    ["POST /admin/orders/:id/claims", [order.id], s.replacement],
    [
      "POST /admin/orders/:id/claims/:claim_id",
      ofClaim(0),
      { claim_items: [{ id: claims[0].claim_items[0].id, note: "Seen", images: [], tags: [] }] },
    ],
    [
      "POST /admin/orders/:id/claims/:claim_id/shipments",
      ofClaim(0),
      { fulfillment_id: claims[0].fulfillments[0].id },
    ],
    [
      "POST /admin/orders/:id/claims/:claim_id/fulfillments/:fulfillment_id/cancel",
      [...ofClaim(1), claims[1].fulfillments[0].id],
    ],
    ["POST /admin/orders/:id/claims/:claim_id/cancel", ofClaim(1)],
    ["POST /admin/orders/:id/claims/:claim_id/fulfillments", ofClaim(2)],
    ["POST /admin/orders/:id/complete", [order.id]],
    ["POST /admin/orders/:id/archive", [order.id]],
    ["POST /admin/orders/:id/cancel", [s.unshipped.id]],
    ["POST /admin/notes", [], { resource_id: order.id, resource_type: "order", value: "Seen" }],
    ["POST /admin/notes/:id", [s.note.id], { value: "Seen" }],
    ["DELETE /admin/notes/:id", [s.note.id]],

    [
      "POST /admin/price-lists",
      [],
      { name: "Sale", description: "Sale", type: "sale", prices: listPrices },
    ],
    [
      "POST /admin/price-lists/:id",
      [price_list.id],
      { prices: [{ ...listPrices[0], id: price_list.prices[0].id }] },
    ],
    ["POST /admin/price-lists/:id/prices/batch", [price_list.id], { prices: listPrices }],
    [
      "DELETE /admin/price-lists/:id/prices/batch",
      [price_list.id],
      { price_ids: [price_list.prices[0].id] },
    ],
    ["DELETE /admin/price-lists/:id/variants/:variant_id/prices", [price_list.id, variant.id]],
    ["DELETE /admin/price-lists/:id/products/:product_id/prices", [price_list.id, product.id]],
    [
      "DELETE /admin/price-lists/:id/products/prices/batch",
      [price_list.id],
      { product_ids: [product.id] },
    ],
    ["DELETE /admin/price-lists/:id", [price_list.id]],

    [
      "POST /admin/discounts",
      [],
      {
        code: unique("CODE"),
        regions: [region.id],
        rule: { type: "fixed", value: 1, allocation: "item", conditions },
      },
    ],
    [
      "POST /admin/discounts/:id",
      [discount.id],
      {
        rule: {
          id: discount.rule.id,
          value: 5,
          conditions: [{ id: condition.id, products: [product.id] }],
        },
      },
    ],
    ["POST /admin/discounts/:id/dynamic-codes", [discount.id], { code: unique("CODE") }],
    ["DELETE /admin/discounts/:id/dynamic-codes/:code", [discount.id, `${discount.code}-1`]],
    ["POST /admin/discounts/:id/regions/:region_id", [discount.id, otherRegion.id]],
    ["DELETE /admin/discounts/:id/regions/:region_id", [discount.id, otherRegion.id]],
    [
      "POST /admin/discounts/:id/conditions",
      [discount.id],
      { operator: "not_in", products: [s.spare.id] },
    ],
    [
      "POST /admin/discounts/:id/conditions/:condition_id",
      [discount.id, condition.id],
      { products: [product.id] },
    ],
    [
      "POST /admin/discounts/:id/conditions/:condition_id/batch",
      [discount.id, condition.id],
      { resources },
    ],
    [
      "DELETE /admin/discounts/:id/conditions/:condition_id/batch",
      [discount.id, condition.id],
      { resources },
    ],
    ["DELETE /admin/discounts/:id/conditions/:condition_id", [discount.id, condition.id]],
    ["DELETE /admin/discounts/:id", [discount.id]],

    ["POST /admin/shipping-profiles", [], { name: "Bulky", type: "custom" }],
    [
      "POST /admin/shipping-profiles/:id",
      [s.shipping_profile.id],
      { products: [s.spare.id], shipping_options: [s.spareOption.id] },
    ],
    ["POST /admin/shipping-options", [], { ...shipping, profile_id: s.shipping_profile.id }],
    [
      "POST /admin/shipping-options/:id",
      [s.spareOption.id],
      { requirements: [{ id: s.spareOption.requirements[0].id, type: "min_subtotal", amount: 2 }] },
    ],
    ["DELETE /admin/shipping-options/:id", [s.spareOption.id]],
    ["DELETE /admin/shipping-profiles/:id", [s.shipping_profile.id]],

    ["POST /admin/products", [], { title: "New" }],
    [
      "POST /admin/products/:id",
      [product.id],
      { images: ["http://localhost/new.png"], variants: [{ id: variant.id, prices, options }] },
    ],
    ["POST /admin/products/:id/metadata", [product.id], { key: "a", value: "b" }],
    [
      "POST /admin/products/:id/variants/:variant_id",
      [product.id, variant.id],
      { prices, options },
    ],
    [
      "POST /admin/products/:id/variants",
      [product.id],
      { title: "New", prices: [], options: [{ option_id: option.id, value: "New" }] },
    ],
    ["POST /admin/products/:id/options/:option_id", [product.id, option.id], { title: "Renamed" }],
    ["POST /admin/products/:id/options", [product.id], { title: "Colour" }],
    ["DELETE /admin/products/:id/variants/:variant_id", [s.spare.id, s.spare.variant.id]],
    ["DELETE /admin/products/:id/options/:option_id", [s.spare.id, s.spare.options[0].id]],
    ["DELETE /admin/products/:id", [s.spare.id]],
    // This write comes last, because it ends the user's other sign-ins.
    ["POST /admin/password", [], { current_password: PASSWORD, password: PASSWORD }],
  ]
}

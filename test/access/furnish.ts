import {
  eventually,
  newDiscount,
  newMember,
  newProduct,
  newShippingOption,
  newStore,
  pngWith,
  unique,
} from "../support/fixtures"
import { ADDRESS, buy, fulfil, newCustomer, ship } from "../support/shopping"

async function catalogue({ staff }, world, marker) {
  const { region, collection, category } = world
  const picture = await staff.upload(`${marker}.png`, pngWith(marker))
  const metadata = { marker }
  const product = await newProduct(staff, {
    title: marker,
    metadata,
    custom_fields: { note: marker },
    images: [picture.url],
    collection_id: collection.id,
    categories: [{ id: category.id }],
    tags: [{ value: "shared-tag" }],
    type: { value: "shared-type" },
    options: [{ title: marker }],
    variant: { title: marker, sku: marker, options: [{ value: marker }] },
  })
  const spare = await newProduct(staff, { title: marker, status: "draft" })
  await staff.post(`/admin/products/${product.id}/translations/en`, { title: marker })
  const prices = [{ variant_id: product.variant.id, currency_code: "usd", amount: 1000 }]
  const list = { name: marker, description: marker, type: "sale", status: "active", prices }
  const { price_list } = await staff.post("/admin/price-lists", list)
  const conditions = [{ operator: "in", products: [product.id] }]
  const rule = { type: "percentage", value: 10, description: marker, conditions }
  const discount = await newDiscount(staff, region, rule, { code: marker, is_dynamic: true })
  await staff.post(`/admin/discounts/${discount.id}/dynamic-codes`, { code: `${marker}-1` })
  const { shipping_profile } = await staff.post("/admin/shipping-profiles", {
    name: marker,
    type: "custom",
  })
  const requirements = [{ type: "min_subtotal", amount: 1 }]
  const spareOption = await newShippingOption(staff, region, 1, {
    name: marker,
    admin_only: true,
    requirements,
  })
  const option = await newShippingOption(staff, region, 500)
  return {
    picture,
    product,
    variant: product.variant,
    spare,
    price_list,
    discount,
    shipping_profile,
    spareOption,
    option,
  }
}

async function team(store, marker) {
  const { staff } = store
  await staff.post("/admin/store", { metadata: { marker }, custom_fields: { note: marker } })
  const api_token = `${marker}-${unique("token")}`
  await staff.post(`/admin/users/${store.user.id}`, { first_name: marker, api_token })
  await staff.post("/admin/invites", { user: `${marker}@example.com`, role: "member" })
  const job = { type: "product-export", context: { marker }, dry_run: true }
  const waitingJob = async () => {
    const { batch_job } = await staff.post("/admin/batch-jobs", job)
    await eventually(
      async () => (await staff.get(`/admin/batch-jobs/${batch_job.id}`)).batch_job.pre_processed_at,
    )
    return batch_job
  }
  return {
    api_token,
    batch_job: await waitingJob(),
    spareJob: await waitingJob(),
    member: (await newMember(store)).user,
    invite: (await staff.get("/admin/invites")).invites[0],
    file: await staff.upload("private.csv", marker, "/admin/uploads/protected"),
  }
}

async function sales(seller, { admin, region }, marker) {
  const { staff } = seller
  const { client: reviewer } = await newCustomer(admin.url, `${marker}@example.org`)
  const sell = async () => {
    const shipping_address = { ...ADDRESS, address_1: marker }
    const email = `${marker}@example.org`
    const purchase = await buy(region, [[seller, 9]], {
      email,
      shipping_address,
      client: reviewer,
    })
    await admin.post(`/admin/orders/${purchase.id}/capture`)
    return purchase.partOf(seller)
  }
  const [order, unshipped] = [await sell(), await sell()]
  const act = async (action, body = {}) =>
    (await staff.post(`/admin/orders/${order.id}/${action}`, body)).order
  const items = [{ item_id: order.items[0].id, quantity: 1, note: marker }]
  const claim_items = [
    { ...items[0], reason: "other", tags: [marker], images: [`http://localhost/${marker}`] },
  ]
  const replacement = {
    type: "replace",
    claim_items,
    additional_items: [{ variant_id: seller.variant.id, quantity: 1 }],
    shipping_methods: [{ option_id: seller.option.id, price: 0 }],
  }

  await ship(staff, order, 4)
  await staff.post(`/admin/orders/${order.id}`, { custom_fields: { note: marker } })
  const { review } = await reviewer.post("/store/reviews", {
    product_id: seller.product.id,
    rating: 5,
    text: marker,
  })
  const fulfillments = [await fulfil(staff, order, 1), await fulfil(staff, order, 1)]
  await act("refund", { amount: 1, reason: "other", note: marker })
  await act("return", { items })
  const { returns } = await act("return", { items })
  for (let i = 0; i < 2; i++) await act("claims", replacement)
  const { claims: made } = await act("claims", replacement)
  await act(`claims/${made[0].id}/fulfillments`)
  const { claims } = await act(`claims/${made[1].id}/fulfillments`)
  await staff.post(`/admin/orders/${order.id}/messages`, { text: marker })
  const { carrier } = await staff.post("/admin/carriers", {
    name: marker,
    tracking_url: "https://parcels.test/{number}",
  })
  await staff.post(`/admin/orders/${unshipped.id}/cancel-items`, {
    items: [{ item_id: unshipped.items[0].id, quantity: 1 }],
  })
  const { case: complaint } = await reviewer.post(`/store/orders/${order.parent_order_id}/cases`, {
    reason: "other",
    text: marker,
  })
  for (const { id } of [order, unshipped]) await staff.get(`/admin/orders/${id}/invoices`)
  const { note } = await staff.post("/admin/notes", {
    resource_id: order.id,
    resource_type: "order",
    value: marker,
  })
  await staff.post("/admin/onboarding", { product_id: seller.product.id, order_id: order.id })
  return {
    ...{
      order,
      unshipped,
      items,
      replacement,
      fulfillments,
      returns,
      note,
      review,
      complaint,
      carrier,
    },
    claims: made.map(({ id }) => claims.find((claim) => claim.id === id)),
  }
}

async function money({ id, staff, product }, { admin, stripe }, marker) {
  await stripe.connect(staff)
  await admin.post("/admin/commission-rules", { rate: 10, product_id: product.id })
  await staff.post("/admin/payout-account", { bank_account: { holder: marker, number: marker } })
  const adjustment = { store_id: id, amount: 100, currency_code: "usd", reason: marker }
  await admin.post("/admin/ledger/adjustments", adjustment)
  await admin.post("/admin/payouts/run", { store_id: id })
}

/** A store with one of every kind of record, each carrying the marker. */
export async function furnish(world, marker) {
  const store = await newStore(world.admin)
  const seller = {
    ...store,
    marker,
    ...(await catalogue(store, world, marker)),
    ...(await team(store, marker)),
  }
  await money(seller, world, marker)
  return { ...seller, ...(await sales(seller, world, marker)) }
}

/** A customer who buys from both stores at once, and has an address and a group besides. */
export async function sharedCustomer({ admin, region }, a, b) {
  const { client, customer } = await newCustomer(admin.url)
  const address = { ...ADDRESS, address_1: b.marker, country_code: "us", postal_code: "1" }
  await client.post("/store/customers/me/addresses", { address })
  const { customer_group } = await admin.post("/admin/customer-groups", { name: b.marker })
  await admin.post(`/admin/customer-groups/${customer_group.id}/customers/batch`, {
    customer_ids: [{ id: customer.id }],
  })
  const options = { client, email: customer.email, codes: [b.discount] }
  return {
    customer,
    customer_group,
    purchase: await buy(
      region,
      [
        [a, 1],
        [b, 1],
      ],
      options,
    ),
  }
}

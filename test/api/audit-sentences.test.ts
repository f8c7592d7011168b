import { signInWithCookie, superAdmin } from "../support/client"
import { sql } from "../support/database"
import { newDiscount, newProduct, newRegion, newStore, unique } from "../support/fixtures"
import { surveyed } from "../support/inside"
import { credit } from "../support/money"
import { ADMIN } from "../support/process"
import { buy, newGiftCard, newSeller, orderOf, refund, ship } from "../support/shopping"

let admin
beforeAll(async () => (admin = await superAdmin()))
const sentences = async (query, client = admin) =>
  (await client.get(`/admin/audit-log?${query}`)).entries.map(({ sentence }) => sentence)

test("every admin write declares its sentence", () => {
  expect(surveyed().actionsWithoutSentence).toEqual([])
})

test("leaving the view as a store deletes nothing", async () => {
  const { id, name } = await newStore(admin)
  const session = await signInWithCookie(ADMIN)
  await session.post(`/admin/stores/${id}/view`)
  await session.delete("/admin/store-view")
  expect(await sentences(`store_id=${id}&limit=2`)).toEqual([
    `${ADMIN.email} stopped viewing the dashboard as a store.`,
    `${ADMIN.email} began to view the dashboard as the store “${name}”.`,
  ])
})

test("a sentence has its amount, and never a gift card's code", async () => {
  const region = await newRegion(admin)
  const seller = await newSeller(admin, region)
  const purchase = await buy(region, [[seller, 1]])
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  await refund(seller.staff, purchase.partOf(seller), 527)
  await credit(admin, seller, -1200)
  await seller.staff.post("/admin/variants/bulk", {
    variants: [{ id: seller.variant.id, prices: [{ currency_code: "usd", amount: 1250 }] }],
  })
  expect(await sentences("limit=3", seller.staff)).toEqual([
    `${seller.login.email} changed the prices or stock of 1 variant, with the new price $12.50.`,
    `${ADMIN.email} adjusted the balance of the store “${seller.name}” by -$12.00.`,
    `${seller.login.email} refunded $5.27 of order #${purchase.display_id}.`,
  ])
  const card = await newGiftCard(admin, region, 2500)
  expect([
    ...(await sentences(`resource_id=${purchase.id}`)),
    ...(await sentences(`resource_id=${card.id}`)),
  ]).toEqual([
    `${ADMIN.email} marked the payment of $16.50 for order #${purchase.display_id} as received.`,
    `${ADMIN.email} issued the gift card …${card.code.slice(-4)} for $25.00.`,
  ])
})

test("a sentence keeps the name that its record had, and an earlier release's entry stays readable", async () => {
  const { staff, login } = await newStore(admin)
  const { id } = await newProduct(staff, { title: "Mug" })
  await staff.post(`/admin/products/${id}`, { title: "Jug", handle: unique("jug") })
  const expected = (first) => [
    `${login.email} changed the product “Jug” (title, web address).`,
    `${login.email} added the product “${first}”.`,
  ]
  expect(await sentences(`resource_id=${id}`)).toEqual(expected("Mug"))
  await sql(
    "UPDATE audit_entry SET sentence_key = NULL, sentence_values = NULL, losses = NULL WHERE resource_id = $1",
    [id],
  )
  expect(await sentences(`resource_id=${id}`)).toEqual(expected("Jug"))
})

test("the log is filtered by person and date", async () => {
  const { staff, login } = await newStore(admin)
  await newProduct(staff)
  const [{ created_at }] = (await staff.get("/admin/audit-log")).entries
  const count = async (query) =>
    (await sentences(`q=${login.email.slice(0, 15).toUpperCase()}&${query}`)).length
  expect([
    await count(""),
    await count(`created_at[gte]=${created_at}`),
    await count(`created_at[lt]=${created_at}`),
    await count("created_at[lte]=2001-01-01"),
  ]).toEqual([2, 1, 1, 0])
  for (const bad of ["created_at[gte]=soon", "created_at=2027-01-01", "created_at[on]=2027-01-01"])
    expect(await admin.status("GET", `/admin/audit-log?${bad}`)).toBe(400)
})

test("codes, shipping, returns and payouts have their amounts too", async () => {
  const region = await newRegion(admin)
  const seller = await newSeller(admin, region)
  const { code } = await newDiscount(seller.staff, region, { type: "fixed", value: 300 })
  const purchase = await buy(region, [[seller, 1]])
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  const part = await orderOf(seller.staff, purchase.partOf(seller))
  await ship(seller.staff, part)
  const items = [{ item_id: part.items[0].id, quantity: 1 }]
  const { order } = await seller.staff.post(`/admin/orders/${part.id}/return`, { items })
  await seller.staff.post(`/admin/returns/${order.returns[0].id}/receive`, { items })
  await credit(admin, seller, 900)
  const { payouts } = await admin.post("/admin/payouts/run", { store_id: seller.id })
  await admin.post(`/admin/payouts/${payouts[0].id}/mark-failed`, { reason: "Bounced" })
  expect(await sentences(`store_id=${seller.id}`)).toEqual(
    expect.arrayContaining([
      `${seller.login.email} added the shipping option “${seller.option.name}” at $5.00.`,
      `${seller.login.email} added the code ${code} for $3.00 off.`,
      `${seller.login.email} received a return on order #${purchase.display_id}, with a refund of $11.00.`,
      `${ADMIN.email} marked a payout of $9.00 to “${seller.name}” as failed.`,
    ]),
  )
  expect(await sentences("resource_type=payout")).toContain(
    `${ADMIN.email} ran payouts, and made 1 payout of $9.00.`,
  )
})

test("reading the name of an unknown record does not fail its deletion", async () => {
  for (const kind of [
    "draft-orders",
    "order-edits",
    "publishable-api-keys",
    "return-reasons",
    "sales-channels",
    "tax-rates",
    "customer-groups",
    "invites",
    "commission-rules",
  ])
    expect(`${kind} ${await admin.status("DELETE", `/admin/${kind}/none`)}`).toMatch(/ (200|404)$/)
})

test("a sentence has the old tax rate, a rule's scope, what was featured, and no names of fields", async () => {
  const [region, store] = [await newRegion(admin, { tax_rate: 10 }), await newStore(admin)]
  const product = await newProduct(store.staff)
  const latest = async ({ id }) => (await sentences(`resource_id=${id}`))[0]
  await admin.post(`/admin/markets/${region.id}`, { tax_rate: 19.5 })
  expect(await latest(region)).toContain("Its tax rate went from 10% to 19.5%.")

  const { commission_rule } = await admin.post("/admin/commission-rules", {
    rate: 7,
    product_id: product.id,
  })
  expect(await latest(commission_rule)).toContain(
    `of 7% for the product “${product.title}” of the store “${store.name}”.`,
  )
  await sql(`UPDATE audit_entry SET sentence_values = '{"rate": 7}' WHERE resource_id = $1`, [
    commission_rule.id,
  ])
  expect(await latest(commission_rule)).toBe(`${ADMIN.email} added a commission rule of 7%.`)

  const { feature } = await admin.post("/admin/features", {
    kind: "product",
    product_id: product.id,
  })
  await admin.delete(`/admin/features/${feature.id}`)
  expect(await latest(feature)).toContain(
    `removed the product “${product.title}” from the home page`,
  )

  const card = await newGiftCard(admin, region, 2500)
  await admin.post(`/admin/gift-cards/${card.id}`, { ends_at: "2099-01-01", is_disabled: true })
  expect(await latest(card)).toContain("(last day, whether it can be used)")
})

import { shopper, superAdmin } from "../../support/client"
import { newLogin } from "../../support/fixtures"
import { orderOf, refund, stockOf, twoSellers } from "../../support/shopping"

let admin, a, b, draft
beforeAll(async () => (admin = await superAdmin()))
beforeEach(async () => {
  const sellers = await twoSellers(admin)
  ;({ a, b } = sellers)
  draft = {
    email: newLogin().email,
    region_id: sellers.region.id,
    items: [
      { variant_id: a.variant.id, quantity: 2 },
      { variant_id: b.variant.id, quantity: 1 },
    ],
    shipping_methods: [{ option_id: a.option.id }, { option_id: b.option.id }],
  }
})

/** The store orders, cheapest first. */
async function pay(body) {
  const { draft_order } = await admin.post("/admin/draft-orders", body)
  const { order } = await admin.post(`/admin/draft-orders/${draft_order.id}/pay`)
  return (await orderOf(admin, order)).children.sort((x, y) => x.total - y.total)
}

test("a draft order is split when it is paid", async () => {
  const partly = { ...draft, shipping_methods: draft.shipping_methods.slice(0, 1) }
  expect(await admin.refusal("POST", "/admin/draft-orders", partly)).toBe(
    `400 Choose a shipping method for ${b.name}`,
  )
  expect((await pay(draft)).map((part) => [part.total, part.payment_status])).toEqual([
    [2750, "captured"],
    [4070, "captured"],
  ])
  expect(await stockOf(a)).toBe(98)
})

test("a custom line goes to the default store, and one method can have a price of its own", async () => {
  draft.items.push({ title: "Gift wrap", unit_price: 100, quantity: 1 })
  draft.shipping_methods[0].price = 200
  const parts = await pay(draft)
  expect(parts.map(({ total }) => total)).toEqual([100, 2420, 4070])
  expect((await refund(admin, parts[0], 100)).body.order.payment_status).toBe("refunded")
})

test("a shopper leaves a custom line as it is, and a draft is paid once", async () => {
  draft.items.push({ title: "Gift wrap", unit_price: 100, quantity: 1 })
  const { id, cart } = (await admin.post("/admin/draft-orders", draft)).draft_order
  const line = cart.items.find(({ variant_id }) => !variant_id)
  expect(
    await shopper().refusal("POST", `/store/carts/${cart.id}/line-items/${line.id}`, {
      quantity: 2,
    }),
  ).toBe("400 Gift wrap was agreed as it is, and cannot be changed")
  expect(await shopper().refusal("DELETE", `/store/carts/${cart.id}/line-items/${line.id}`)).toBe(
    "400 Gift wrap was agreed as it is, and cannot be changed",
  )
  await admin.post(`/admin/draft-orders/${id}/pay`)
  expect(await admin.refusal("POST", `/admin/draft-orders/${id}/pay`)).toBe(
    "400 This draft order has been paid already",
  )
})

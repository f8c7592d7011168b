import { shopper, superAdmin } from "../../support/client"
import { sql } from "../../support/database"
import { idsOf, newProduct, newRegion, newStore } from "../../support/fixtures"
import { writtenMail } from "../../support/mail"
import {
  ADDRESS,
  buy,
  complete,
  linesOfX,
  newCart,
  newSeller,
  twoSellers,
} from "../../support/shopping"

let admin

beforeAll(async () => (admin = await superAdmin()))

const mailTo = (email, subject) => writtenMail(process.env.TEST_DATA_DIR, email, subject)

test("an order moves through the queues, and each step mails whoever has to know", async () => {
  const x = await twoSellers(admin)
  const { staff, login } = x.a
  const purchase = await buy(x.region, linesOfX(x))
  const order = purchase.partOf(x.a)
  async function queues() {
    const names = ["to_ship", "late", "returns", "done"]
    const counts = await Promise.all(
      names.flatMap((name) =>
        ["", "&fields=id&expand=customer"].map((shape) =>
          staff.get(`/admin/orders?queue=${name}${shape}`),
        ),
      ),
    )
    expect(counts.filter((_, index) => index % 2).map(({ count }) => count)).toEqual(
      counts.filter((_, index) => !(index % 2)).map(({ count }) => count),
    )
    return names.filter((_, index) => counts[2 * index].count)
  }

  expect(await mailTo(purchase.email, "Your order")).toMatch(
    /2 × .* \(One size\): 20.00 USD[^]*Shipping: 12.00 USD\nTax: 6.20 USD\nTotal: 68.20 USD[^]*1 Test Street/,
  )
  expect((await staff.get(`/admin/payment-standings?order_id=${order.id}`)).payments).toEqual({
    [order.id]: "not_paid",
  })
  expect(await staff.get(`/admin/orders/${order.id}/packing-slip`)).toMatch(
    new RegExp(`^(?![^]*USD)[^]*order #${purchase.display_id}[^]*1 Test Street`),
  )
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  expect(await queues()).toEqual(["to_ship"])
  await sql(`UPDATE "order" SET created_at = now() - interval '4 days' WHERE id = $1`, [order.id])
  expect(await queues()).toEqual(["to_ship", "late"])
  expect(idsOf((await admin.get("/admin/orders?queue=late&limit=1000")).orders)).toContain(order.id)

  const items = [{ item_id: order.items[0].id, quantity: 1 }]
  await staff.post(`/admin/orders/${order.id}/ship`, { items })
  expect(await queues()).toEqual(["to_ship", "late"])
  await staff.post(`/admin/orders/${order.id}/ship`)
  expect(await staff.refusal("POST", `/admin/orders/${order.id}/ship`, {})).toBe(
    "400 Nothing of this order is left to ship",
  )
  expect(await queues()).toEqual(["done"])

  const { return: asked } = await shopper().post("/store/returns", {
    order_id: purchase.id,
    items: [{ ...items[0], note: "Too small" }],
  })
  expect([await queues(), await mailTo(login.email, "A return is coming")]).toEqual([
    ["returns"],
    expect.stringContaining("Too small"),
  ])
  await staff.post(`/admin/returns/${asked.id}/cancel`)
  expect(await mailTo(purchase.email, "A canceled return")).toContain(`${x.a.name} has canceled`)
  await admin.post(`/admin/orders/${order.id}/claims`, {
    type: "refund",
    claim_items: [{ ...items[0], reason: "other" }],
  })
  expect(await mailTo(login.email, "A claim on order")).toContain("The shopper is refunded")
  expect(await mailTo(purchase.email, "A refund")).toContain(`from ${x.a.name}.`)
})

test("a store finds its order by either number, or by a full name", async () => {
  const x = await twoSellers(admin)
  const purchase = await buy(x.region, linesOfX(x), {
    shipping_address: { ...ADDRESS, first_name: "Ada", last_name: "Byron" },
  })
  await buy(x.region, [[x.a, 1]])
  const order = purchase.partOf(x.a)
  for (const q of [`#${purchase.display_id}`, `#${order.display_id}`, "byron ada"]) {
    expect(idsOf((await x.a.staff.get(`/admin/orders?q=${encodeURIComponent(q)}`)).orders)).toEqual(
      [order.id],
    )
  }
  expect((await x.a.staff.get("/admin/orders?q=%25")).count).toBe(0)
})

test("shipping goes by country, costs more for each further item, and is free above a sum", async () => {
  const region = await newRegion(admin, { countries: ["au", "fj"], tax_rate: 0 })
  const seller = await newSeller(admin, region)
  const terms = { countries: ["au"], further_item_amount: 150, free_above: 5000 }
  await seller.staff.post(`/admin/shipping-options/${seller.option.id}`, {
    ...terms,
    requirements: [],
  })
  expect(
    await seller.staff.status("POST", `/admin/shipping-options/${seller.option.id}`, {
      countries: ["us"],
      requirements: [],
    }),
  ).toBe(400)

  const cart = await newCart(region, [[seller, 3]], {
    shipping_address: { ...ADDRESS, country_code: "au" },
  })
  const [client, path] = [shopper(), `/store/carts/${cart.id}`]
  const offered = async () =>
    (await client.get(`/store/shipping-options/${cart.id}`)).shipping_options.map(
      ({ amount }) => amount,
    )
  expect([cart.shipping_total, await offered()]).toEqual([800, [800]])
  expect([
    (await client.post(`${path}/line-items/${cart.items[0].id}`, { quantity: 5 })).cart
      .shipping_total,
    await offered(),
  ]).toEqual([0, [0]])

  const moved = (await client.post(path, { shipping_address: { country_code: "fj" } })).cart
  expect([moved.shipping_methods, await offered(), (await complete(cart)).status]).toEqual([
    [],
    [],
    400,
  ])
  expect(
    await client.status("POST", `${path}/shipping-methods`, { option_id: seller.option.id }),
  ).toBe(400)
})

test("a change of one price keeps the others, and stock changes by a difference", async () => {
  const { staff } = await newStore(admin)
  const prices = [
    { currency_code: "usd", amount: 1000 },
    { currency_code: "usd", amount: 800, min_quantity: 10 },
    { currency_code: "eur", amount: 900 },
    { currency_code: "gbp", amount: 700 },
  ]
  const {
    variant: { id },
  } = await newProduct(staff, { variant: { prices, inventory_quantity: 2 } })
  const change = (fields) => staff.post("/admin/variants/bulk", { variants: [{ id, ...fields }] })
  await change({
    inventory_change: -9,
    prices: [
      { currency_code: "usd", amount: 1100 },
      { currency_code: "gbp", amount: null },
    ],
  })
  await Promise.all([1, 2, 3].map((inventory_change) => change({ inventory_change })))
  const { variant } = await staff.get(`/admin/variants/${id}`)
  expect([variant.inventory_quantity, variant.prices.map(({ amount }) => amount).sort()]).toEqual([
    6,
    [1100, 800, 900],
  ])
})

test("a day of return that no calendar can show is refused", async () => {
  const { staff, id } = await newStore(admin)
  const away_until = "+275760-09-13T00:00:00Z"
  expect(await staff.refusal("POST", `/admin/stores/${id}`, { away_until })).toMatch(
    "years 1 to 9999",
  )
})

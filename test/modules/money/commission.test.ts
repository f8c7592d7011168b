import { unique } from "../../support/fixtures"
import { startMarketplace } from "../../support/money"
import { buy, orderOf, twoSellers } from "../../support/shopping"

let market, admin
beforeAll(async () => {
  market = await startMarketplace()
  ;({ admin } = market)
  await admin.post("/admin/commission-rules", { rate: 10 })
})
afterAll(() => market?.server.stop())

const newRule = async (rule) => (await admin.post("/admin/commission-rules", rule)).commission_rule
const commissionOf = async (seller, purchase) =>
  (await orderOf(seller.staff, purchase.partOf(seller))).items[0].commission

describe("commission", () => {
  test("the most specific rule wins, and stays on the line when the rule changes", async () => {
    const { region, a, b } = await twoSellers(admin)
    const category = async (fields) =>
      (await admin.post("/admin/product-categories", { name: unique("Kind"), ...fields }))
        .product_category
    const parent = await category()
    const child = await category({ parent_category_id: parent.id })
    const { collection } = await admin.post("/admin/collections", { title: unique("Range") })
    await a.staff.post(`/admin/products/${a.product.id}`, {
      collection_id: collection.id,
      categories: [{ id: child.id }],
    })

    const purchases = []
    const rules = []
    for (const scope of [
      { collection_id: collection.id },
      { category_id: parent.id },
      { store_id: a.id },
      { store_id: a.id, category_id: child.id },
      { product_id: a.product.id },
    ]) {
      rules.push(await newRule({ rate: 11 + rules.length, ...scope }))
      await newRule({ rate: 99, store_id: b.id })
      purchases.push(await buy(region, [[a, 2]], { client: market.client }))
    }
    await admin.post(`/admin/commission-rules/${rules[4].id}`, { rate: 50 })
    await admin.delete(`/admin/commission-rules/${rules[3].id}`)
    const frozen = await Promise.all(purchases.map((purchase) => commissionOf(a, purchase)))
    expect(frozen.map(({ rate, amount }) => [rate, amount])).toEqual([
      [11, 220],
      [12, 240],
      [13, 260],
      [14, 280],
      [15, 300],
    ])

    const rates = async ({ staff }) =>
      new Set((await staff.get("/admin/commission-rules")).commission_rules.map(({ rate }) => rate))
    expect(await rates(a)).toEqual(new Set([10, 11, 12, 13, 50]))
    expect(await rates(b)).toEqual(new Set([10, 11, 12, 99]))
    expect((await market.client.try("GET", `/store/orders/${purchases[0].id}`)).text).not.toContain(
      "commission",
    )
  })

  test("a fixed fee counts per unit in its currency, and never takes more than the line", async () => {
    const { region, a, b } = await twoSellers(admin)
    const fixed_fees = [
      { currency_code: "eur", amount: 1 },
      { currency_code: "usd", amount: 30 },
    ]
    await newRule({ rate: 2.525, store_id: a.id, fixed_fees })
    await newRule({
      rate: 50,
      store_id: b.id,
      fixed_fees: [{ currency_code: "usd", amount: 5000 }],
    })
    const purchase = await buy(
      region,
      [
        [a, 2],
        [b, 1],
      ],
      { client: market.client },
    )
    expect([
      (await commissionOf(a, purchase)).amount,
      (await commissionOf(b, purchase)).amount,
    ]).toEqual([111, 3000])
  })

  test.each([
    [{ rate: 101 }, "400 rate"],
    [{ rate: "10" }, "400 rate"],
    [{ rate: 1e-7 }, "400 rate"],
    [{ rate: 1, store_id: "store_none" }, "404 store_id"],
    [{ rate: 1, fixed_fees: [{ currency_code: "xxx", amount: 1 }] }, "400 fixed_fees"],
    [{ rate: 1, fixed_fees: [{ currency_code: "usd", amount: -1 }] }, "400 fixed_fees.0.amount"],
  ])("the rule %j is refused", async (rule, message) => {
    expect(await admin.refusal("POST", "/admin/commission-rules", rule)).toMatch(
      new RegExp(`^${message}`),
    )
  })
})

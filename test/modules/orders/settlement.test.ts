import { newDiscount, newProduct, newRegion } from "../../support/fixtures"
import { balanceOf, startMarketplace } from "../../support/money"
import { buy, newSeller, orderOf, refund, sellerIncludingTax } from "../../support/shopping"
import { fulfil, ship, stockOf } from "../../support/shopping"

let market, admin, region
beforeAll(async () => {
  market = await startMarketplace({ FUNDING_REVIEW_LIMIT: "off" })
  ;({ admin } = market)
  region = await newRegion(admin)
})
afterAll(() => market?.server.stop())

const newStore = async (rate, fields) => {
  const store = await newSeller(admin, region, fields)
  await admin.post("/admin/commission-rules", { rate, store_id: store.id })
  return store
}

/** A captured store order, and what its store does with it. Units are of the first line. */
async function sale(store, quantity, { rule, more = [], isShipped = true, where = region } = {}) {
  const codes = rule && [await newDiscount(admin, where, rule)]
  const { id } = (await market.sell(where, [[store, quantity], ...more], { codes })).partOf(store)
  const order = await orderOf(admin, { id })
  const line = order.items.find(({ variant_id }) => variant_id === store.variant.id)
  if (isShipped) await ship(store.staff, order)
  const act = async (action, body) =>
    (await store.staff.post(`/admin/orders/${id}/${action}`, body)).order
  const units = (quantity, item_id = line.id) => [{ item_id, quantity }]
  return {
    ...{ order, line, act, units },
    takeBack: (quantity, fields) =>
      act("return", { items: units(quantity), receive_now: true, ...fields }),
    claim: (quantity, fields) =>
      act("claims", {
        type: "refund",
        claim_items: [{ ...units(quantity)[0], reason: "other" }],
        ...fields,
      }),
    earned: async () => (await admin.get(`/admin/orders/${id}/earnings`)).earnings.total,
  }
}

const ALL = { type: "percentage", value: 100 }

describe("a return pays what was paid", () => {
  test("with tax included", async () => {
    const { region, seller } = await sellerIncludingTax(admin, { tax_rate: 19, price: 999 })
    const { line, takeBack } = await sale(seller, 1, { where: region })
    expect([line.refundable, (await takeBack(1)).refunded_total]).toEqual([999, 999])
  })

  test("after a code, all at once or unit by unit", async () => {
    const store = await newStore(0)
    const rule = { type: "fixed", value: 100 }
    expect((await (await sale(store, 7, { rule })).takeBack(7)).refunded_total).toBe(7590)
    const { takeBack } = await sale(store, 7, { rule })
    await takeBack(3)
    await takeBack(2)
    expect((await takeBack(2)).refunded_total).toBe(7590)
  })

  test("and after goodwill, what is left", async () => {
    const store = await newStore(10)
    const { order, act, units, earned } = await sale(store, 2)
    const [{ id, refund_amount }] = (await act("return", { items: units(2) })).returns
    await refund(store.staff, order, 600)
    const receive = (body) =>
      store.staff.post(`/admin/returns/${id}/receive`, { items: units(2), ...body })
    await expect(receive({ refund: 2201 })).rejects.toThrow(/400 .*over the 2150/)
    expect([refund_amount, (await receive()).return.refund_amount]).toEqual([2200, 2150])
    expect(await orderOf(admin, order)).toMatchObject({
      refunded_total: 2750,
      fulfillment_status: "returned",
    })
    expect(await earned()).toBe(0)
  })
})

describe("a unit goes back once", () => {
  test.each([
    ["on a line of its own", 1],
    ["when it is the only one that was sent", 3],
  ])("%s", async (_, quantity) => {
    const store = await newStore(10, { shipping: 3000 })
    const { order, claim, takeBack } = await sale(store, quantity, { isShipped: false })
    await ship(store.staff, order, 1)
    await claim(1)
    await expect(takeBack(1, { refund: 1100 })).rejects.toThrow(
      /400 .*refunded or replaced already/,
    )
    expect((await takeBack(1)).refunded_total).toBe(1100)
    await expect(claim(1)).rejects.toThrow(/400 .*not yet refunded or replaced/)
    expect(await stockOf(store)).toBe(101 - quantity)
  })

  test("also when a claim overtakes its return, or claims race", async () => {
    const store = await newStore(10, { shipping: 9000 })
    const { order, act, units, claim } = await sale(store, 1)
    const [{ id }] = (await act("return", { items: units(1) })).returns
    const answers = await Promise.allSettled([claim(1), claim(1), claim(1)])
    expect(answers.filter(({ status }) => status === "fulfilled")).toHaveLength(1)
    await store.staff.post(`/admin/returns/${id}/receive`, { items: units(1), refund: 1100 })
    expect(await orderOf(admin, order)).toMatchObject({ refunded_total: 1100, claims: [{}] })
  })

  test("a replacement stands for its unit, at the price that was paid", async () => {
    const store = await newStore(10, { shipping: 9000 })
    const { variant } = await newProduct(store.staff, { price: 8000 })
    const { act, units, claim, takeBack } = await sale(store, 1)
    const additional_items = [{ variant_id: variant.id, quantity: 1 }]
    const [
      {
        additional_items: [replacement],
      },
    ] = (await claim(1, { type: "replace", additional_items })).claims

    expect((await takeBack(1)).refunded_total).toBe(0)
    const items = units(1, replacement.id)
    expect((await act("return", { items, receive_now: true })).refunded_total).toBe(1100)
    expect([await stockOf(store), await stockOf({ ...store, variant })]).toEqual([100, 100])
  })
})

test("stock comes back only if it went out", async () => {
  const store = await newStore(0, { variant: { manage_inventory: false, inventory_quantity: 5 } })
  const [shipped, unshipped] = [await sale(store, 2), await sale(store, 2, { isShipped: false })]
  await store.staff.post(`/admin/products/${store.product.id}/variants/${store.variant.id}`, {
    manage_inventory: true,
  })
  await shipped.takeBack(2)
  await unshipped.act("cancel")
  expect(await stockOf(store)).toBe(5)
})

describe("commission and funding", () => {
  test("commission follows the goods, and only as far as they are paid for", async () => {
    const store = await newStore(20)
    const [whole, kept] = [await sale(store, 2), await sale(store, 2)]
    await whole.takeBack(2)
    await kept.takeBack(2, { refund: 0 })
    expect([await whole.earned(), await kept.earned()]).toEqual([550, 2350])
  })

  test("a rule that includes shipping takes its rate of that too", async () => {
    const store = await newSeller(admin, region, { price: 1, shipping: 5000 })
    const rule = { rate: 10, store_id: store.id, includes_shipping: true }
    const { commission_rule } = await admin.post("/admin/commission-rules", rule)
    expect(await (await sale(store, 1)).earned()).toBe(5501 - 500)
    const waived = await sale(store, 1, { rule: { type: "free_shipping", value: 0 } })
    expect(await waived.earned()).toBe(5001 - 500)
    await admin.post(`/admin/commission-rules/${commission_rule.id}`, { includes_shipping: false })
    expect(await (await sale(store, 1)).earned()).toBe(5501)
  })

  test.each([
    ["the goods", { shipping: 0 }, ALL, 900],
    ["the shipping", { price: 0, shipping: 700 }, { type: "free_shipping", value: 0 }, 700],
  ])(
    "a store keeps nothing of a returned order in which %s were funded",
    async (_, fields, rule, before) => {
      const { takeBack, earned } = await sale(await newStore(10, fields), 1, { rule })
      expect(await earned()).toBe(before)
      await takeBack(1)
      expect(await earned()).toBe(0)
    },
  )

  test.each([
    [ALL, 550],
    [{ type: "fixed", value: 9900 }, 624],
  ])("refunding the postage of funded goods costs about the postage", async (rule, cost) => {
    const store = await newStore(10, { price: 10_000 })
    const { order, earned } = await sale(store, 1, { rule })
    const before = await earned()
    await refund(store.staff, order, 550)
    expect(before - (await earned())).toBe(cost)
  })
})

describe("an order with unsent lines", () => {
  async function withUnsentLine(rule) {
    const store = await newStore(0, { price: 1, shipping: 0 })
    const dear = await newProduct(store.staff, { price: 100_000 })
    const sold = await sale(store, 1, { rule, more: [[dear, 1]], isShipped: false })
    await ship(store.staff, { ...sold.order, items: [sold.line] })
    await sold.act("complete")
    const unsent = sold.order.items.find(({ id }) => id !== sold.line.id)
    const takeBack = (fields) =>
      sold.act("return", { items: sold.units(1, unsent.id), receive_now: true, ...fields })
    return { store, order: sold.order, unsent, takeBack }
  }

  test("stays pending when it is completed, until they are refunded", async () => {
    const { store, order, takeBack } = await withUnsentLine()
    expect(await balanceOf(store)).toEqual([110_001, 0, 0, 0])
    await takeBack({ refund: 5 })
    expect(await balanceOf(store)).toEqual([109_996, 0, 0, 0])
    await refund(store.staff, order, 109_995)
    expect(await balanceOf(store)).toEqual([0, 1, 0, 0])
  })

  test("stays pending while the marketplace funds them, and they cannot be sent once they are back", async () => {
    const { store, order, unsent, takeBack } = await withUnsentLine(ALL)
    expect(await balanceOf(store)).toEqual([100_001, 0, 0, 0])
    await takeBack()
    expect(await balanceOf(store)).toEqual([0, 1, 0, 0])
    await expect(fulfil(store.staff, { ...order, items: [unsent] })).rejects.toThrow(
      /400 .*has been returned/,
    )
  })
})

test("eight stores' returns, and then their claims, do not conflict", async () => {
  const sales = []
  for (let count = 0; count < 8; count++) sales.push(await sale(await newStore(10), 3))
  const returned = await Promise.all(sales.map(({ takeBack }) => takeBack(1)))
  const claimed = await Promise.all(sales.map(({ claim }) => claim(1)))
  expect([...returned, ...claimed].map((order) => order.refunded_total)).toEqual([
    ...Array(8).fill(1100),
    ...Array(8).fill(2200),
  ])
})

test("a return before capture takes the funding back when the payment is captured", async () => {
  const store = await newStore(10)
  const codes = [await newDiscount(admin, region, ALL)]
  const purchase = await buy(region, [[store, 1]], { codes, client: market.client })
  const { id, items } = purchase.partOf(store)
  await ship(store.staff, { id, items })
  await store.staff.post(`/admin/orders/${id}/return`, {
    items: [{ item_id: items[0].id, quantity: 1 }],
    receive_now: true,
  })
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  expect(await balanceOf(store)).toEqual([0, 550, 0, 0])
})

test("after all of that, the books balance", async () => {
  expect((await market.reconcile()).output).toMatch(/The books balance/)
})

test("a replacement cannot be canceled once its original has come back for nothing", async () => {
  const store = await newStore(0)
  const { act, claim, takeBack } = await sale(store, 1)
  const additional_items = [{ variant_id: store.variant.id, quantity: 1 }]
  const { claims } = await claim(1, { type: "replace", additional_items })
  expect((await takeBack(1)).refunded_total).toBe(0)
  await expect(act(`claims/${claims[0].id}/cancel`)).rejects.toThrow(/400 .*has come back/)
})

import { sql } from "../../support/database"
import { newDiscount, newProduct, newShippingOption } from "../../support/fixtures"
import { balanceOf, credit, entriesOf, startMarketplace } from "../../support/money"
import { buy, newGiftCard, refund, ship, twoSellers } from "../../support/shopping"

let market, admin, sell
beforeAll(async () => {
  market = await startMarketplace()
  ;({ admin, sell } = market)
  await admin.post("/admin/commission-rules", { rate: 10 })
})
afterAll(() => market?.server.stop())

describe("earnings", () => {
  test("are pending from capture, and available once all is shipped", async () => {
    const { region, a, b } = await twoSellers(admin)
    const purchase = await buy(
      region,
      [
        [a, 2],
        [b, 1],
      ],
      { client: market.client },
    )
    expect(await entriesOf(a)).toEqual([])
    await admin.post(`/admin/orders/${purchase.id}/capture`)
    await admin.post(`/admin/orders/${purchase.id}/capture`)
    expect(await entriesOf(a)).toEqual([
      ["sale", 2750],
      ["commission", -200],
    ])

    await ship(a.staff, purchase.partOf(a), 1)
    expect(await balanceOf(a)).toEqual([2550, 0, 0, 0])
    await ship(a.staff, purchase.partOf(a), 1)
    expect([await balanceOf(a), await balanceOf(b)]).toEqual([
      [0, 2550, 0, 0],
      [3770, 0, 0, 0],
    ])
    expect(await admin.get(`/admin/balance?store_id=${a.id}`)).toEqual(
      await a.staff.get("/admin/balance"),
    )
    expect(await admin.refusal("GET", "/admin/balance")).toMatch(/^400 store_id/)
  })

  test("are available when what was not shipped has been refunded", async () => {
    const { region, a } = await twoSellers(admin)
    const order = (await sell(region, [[a, 2]])).partOf(a)
    await ship(a.staff, order, 1)
    await refund(a.staff, order, 100)
    expect(await balanceOf(a)).toEqual([2457, 0, 0, 0])
    await refund(a.staff, order, 1000)
    expect(await balanceOf(a)).toEqual([0, 1530, 0, 0])
  })

  test("a store pays for its own code, and the marketplace for its code and its gift card", async () => {
    const { region, a, b } = await twoSellers(admin)
    const tenPercent = { type: "percentage", value: 10 }
    await sell(region, [[b, 1]], { codes: [await newDiscount(b.staff, region, tenPercent)] })
    expect(await entriesOf(b)).toEqual([
      ["sale", 3740],
      ["commission", -270],
    ])

    const giftCards = [await newGiftCard(admin, region, 1000)]
    await sell(region, [[a, 2]], {
      codes: [await newDiscount(admin, region, tenPercent)],
      giftCards,
    })
    await sell(region, [[a, 2]], {
      codes: [await newDiscount(admin, region, { type: "free_shipping", value: 0 })],
    })
    expect(await entriesOf(a)).toEqual([
      ...[
        ["sale", 1430],
        ["marketplace_funding", 1200],
        ["commission", -200],
      ],
      ...[
        ["sale", 2200],
        ["marketplace_funding", 500],
        ["commission", -200],
      ],
    ])
  })

  test("refunds give back commission in proportion, and together undo the sale exactly", async () => {
    const { region, a } = await twoSellers(admin)
    const order = (await sell(region, [[a, 2]])).partOf(a)
    for (const amount of [917, 917, 916]) await refund(a.staff, order, amount)
    expect((await entriesOf(a, "type=commission_reversal")).map(([, amount]) => amount)).toEqual([
      67, 66, 67,
    ])
    expect(await balanceOf(a)).toEqual([0, 0, 0, 0])
  })

  test("a cancellation undoes the sale, also one that a gift card paid in full", async () => {
    const { region, a } = await twoSellers(admin)
    for (const giftCards of [[], [await newGiftCard(admin, region, 9000)]]) {
      const order = (await sell(region, [[a, 2]], { giftCards })).partOf(a)
      expect((await balanceOf(a))[0]).toBe(giftCards.length ? 2300 : 2550)
      await a.staff.post(`/admin/orders/${order.id}/cancel`)
      expect(await balanceOf(a)).toEqual([0, 0, 0, 0])
    }
  })

  test("the default store pays no commission and gets no payout, and a sample earns nothing", async () => {
    const { region, a } = await twoSellers(admin)
    const { store } = await admin.get("/admin/store")
    const own = {
      ...store,
      variant: (await newProduct(admin)).variant,
      option: await newShippingOption(admin, region, 0),
    }
    await ship(
      admin,
      (
        await sell(region, [
          [a, 1],
          [own, 1],
        ])
      ).partOf(own),
    )
    await admin.post("/admin/payouts/run")
    expect(await entriesOf({ staff: admin }, `store_id=${store.id}`)).toEqual([["sale", 1100]])

    const { order } = await a.staff.post("/admin/onboarding/sample-order")
    await admin.post(`/admin/orders/${order.id}/capture`)
    expect(await entriesOf(a, `order_id=${order.id}`)).toEqual([])
  })
})

test("an adjustment has a reason, can be negative, and is posted once for its key", async () => {
  const { a } = await twoSellers(admin)
  const path = "/admin/ledger/adjustments"
  const fee = { store_id: a.id, amount: -250, currency_code: "usd", reason: "=Late fee" }
  await Promise.all(
    [1, 2, 3].map(() => admin.ok("POST", path, fee, { "idempotency-key": "fee-1" })),
  )
  expect(await balanceOf(a)).toEqual([0, -250, 0, 0])
  expect(await admin.refusal("POST", path, { ...fee, reason: " " })).toMatch(/^400 reason/)

  const from = new Date().toISOString()
  await credit(admin, a, 1005)
  const rowsOf = async (query) =>
    (await a.staff.get(`/admin/ledger/statement?${query}`))
      .trim()
      .split("\r\n")
      .map((row) => row.replace(/^[^,]*,/, ""))
  expect((await rowsOf(`to=${from}`)).slice(1)).toEqual([
    "opening_balance,usd,,0.00,,,,",
    "adjustment,usd,-2.50,-2.50,,,,'=Late fee",
    "closing_balance,usd,,-2.50,,,,",
  ])
  expect((await rowsOf(`from=${from}`)).slice(1)).toEqual([
    "opening_balance,usd,,-2.50,,,,",
    "adjustment,usd,10.05,7.55,,,,Opening balance",
    "closing_balance,usd,,7.55,,,,",
  ])
  expect(await a.staff.refusal("GET", "/admin/ledger/statement?from=soon")).toMatch(/^400 from/)
})

test("the database lets nobody change the ledger", async () => {
  for (const statement of [
    "UPDATE ledger_entry SET amount = 1",
    "DELETE FROM ledger_entry",
    "TRUNCATE ledger_entry",
  ]) {
    await expect(sql(statement, [], market.env.DATABASE_URL)).rejects.toThrow("append-only")
  }
})

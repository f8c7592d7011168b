import fc from "fast-check"
import { sql } from "../support/database"
import { newDiscount, newProduct, newShippingOption } from "../support/fixtures"
import { balanceOf, credit, entriesOf, startMarketplace } from "../support/money"
import { buy, newGiftCard, refund, ship, twoSellers } from "../support/shopping"

let market, admin, sell
beforeAll(async () => {
  market = await startMarketplace()
  ;({ admin, sell } = market)
  await admin.post("/admin/commission-rules", { rate: 10 })
})
afterAll(() => market?.server.stop())

const newRule = async (rule) => (await admin.post("/admin/commission-rules", rule)).commission_rule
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

test("random sales, captures, refunds and payouts keep the books in balance", async () => {
  const { region, a, b } = await twoSellers(admin, { tax_rate: 7.7 })
  await newRule({ rate: 12.34, store_id: a.id, fixed_fees: [{ currency_code: "usd", amount: 7 }] })
  const number = fc.integer({ min: 1, max: 2500 })
  const step = fc.tuple(
    fc.constantFrom(
      "capture",
      "capture",
      "refund",
      "refund",
      "refund all",
      "ship",
      "cancel",
      "pay",
    ),
    fc.boolean(),
    number,
  )
  const story = fc.record({
    units: fc.integer({ min: 1, max: 3 }),
    code: fc.option(number),
    card: fc.option(number),
    steps: fc.array(step, { minLength: 4, maxLength: 9 }),
  })

  for (const { units, code, card, steps } of fc.sample(story, { seed: 5, numRuns: 14 })) {
    const purchase = await buy(
      region,
      [
        [a, units],
        [b, 1],
      ],
      {
        client: market.client,
        codes: code ? [await newDiscount(admin, region, { type: "fixed", value: code })] : [],
        giftCards: card ? [await newGiftCard(admin, region, card)] : [],
      },
    )
    for (const [action, isA, amount] of steps) {
      const { staff } = isA ? a : b
      const order = purchase.partOf(isA ? a : b)
      const act = {
        capture: () => admin.post(`/admin/orders/${purchase.id}/capture`),
        refund: () => staff.post(`/admin/orders/${order.id}/refund`, { amount, reason: "other" }),
        "refund all": () =>
          admin.post(`/admin/orders/${purchase.id}/refund`, { amount, reason: "other" }),
        ship: () => ship(staff, order),
        cancel: () => staff.post(`/admin/orders/${order.id}/cancel`),
        pay: () => admin.post("/admin/payouts/run"),
      }
      await act[action]().catch((error) => expect(error.message).toMatch(/: 400 /))
    }
  }
  const [{ refunds, cash }] = await sql(
    `SELECT count(*) FILTER (WHERE type = 'refund') AS refunds, sum(amount) FILTER (WHERE type IN ('sale', 'refund'))
       - (SELECT sum(amount - amount_refunded) FROM payment WHERE captured_at IS NOT NULL) AS cash FROM ledger_entry`,
    [],
    market.env.DATABASE_URL,
  )
  expect([refunds > 15, cash]).toEqual([true, "0"])
  expect(await market.reconcile()).toMatchObject({
    code: 0,
    output: expect.stringMatching(
      /^usd: captured \d+ - refunded \d+ = stores .*\nThe books balance/,
    ),
  })
})

test("reconcile names an order that is off", async () => {
  const { region, a } = await twoSellers(admin)
  const purchase = await sell(region, [[a, 2]])
  const { id } = purchase.partOf(a)
  await sql(
    "INSERT INTO ledger_entry (id, store_id, type, amount, currency_code, order_id, cause) VALUES ('entry_off', $1, 'sale', 1, 'usd', $2, 'fault')",
    [a.id, id],
    market.env.DATABASE_URL,
  )
  const { code, output } = await market.reconcile()
  expect([code, ...output.trim().split("\n").slice(1)]).toEqual([
    1,
    "The books are off.",
    `Purchase ${purchase.id} holds 2750, but its shares add up to 2751.`,
    `Store order ${id} earned 2550, but the ledger has 2551.`,
  ])
})

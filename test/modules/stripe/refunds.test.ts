import fs from "node:fs"
import { startCardMarket } from "../../support/card-sales"
import { signIn } from "../../support/client"
import { sql } from "../../support/database"
import { eventually } from "../../support/fixtures"
import { balanceOf } from "../../support/money"
import { ADMIN, markethall, startServer } from "../../support/process"
import { Visitor } from "../../support/shop"
import { orderOf, refund, ship } from "../../support/shopping"

const REFUND = "POST /v1/refunds"

let market, stripe, admin, client, a, b, intent, purchase, ofA, ofB
beforeAll(async () => ({ stripe, admin, client } = market = await startCardMarket()))
afterAll(() => market?.stop())

const refunded = async () => [intent.refunded, (await orderOf(admin, purchase)).refunded_total]
const availableTo = async (store) => (await balanceOf(store))[1]
const lastRefund = () => stripe.books.all("re").at(-1)

describe("after a shipped sale", () => {
  beforeEach(async () => {
    ;({ a, b, intent, purchase, ofA, ofB } = await market.cardSale())
    await ship(a.staff, ofA)
    await ship(b.staff, ofB)
  })

  test("a refund that Stripe refuses leaves the books as they were", async () => {
    stripe.fail(REFUND, "400")
    expect((await refund(a.staff, ofA, 500)).body.message).toBe(
      "Stripe refused the refund: balance_insufficient",
    )
    expect(await orderOf(a.staff, ofA)).toMatchObject({
      refunded_total: 0,
      payment_status: "captured",
    })
    expect(await balanceOf(a)).toEqual([0, 2550, 0, 0])
    expect((await refund(a.staff, ofA, 2750)).status).toBe(200)
    expect([await refunded(), await availableTo(a)]).toEqual([[2750, 2750], 0])
  })

  test("dismissing a failed refund lets go of its own store's earnings, and no other's", async () => {
    for (const [{ staff }, { id, items }] of [
      [a, ofA],
      [b, ofB],
    ]) {
      stripe.fail(REFUND, "400")
      await staff.post(`/admin/orders/${id}/return`, {
        items: [{ item_id: items[0].id, quantity: 1 }],
        receive_now: true,
      })
    }
    const notices = (await market.overview()).notices.items.filter(
      ({ order_id }) => order_id === purchase.id,
    )
    const pending = []
    for (const { id } of notices) {
      await admin.delete(`/admin/notices/${id}`)
      pending.push([(await balanceOf(a))[0] > 0, (await balanceOf(b))[0] > 0])
    }
    expect(pending).toEqual([
      [false, true],
      [false, false],
    ])
  })

  describe("when two refunds of the same amount have failed", () => {
    const notices = async () =>
      (await market.overview()).notices.items.filter(({ order_id }) => order_id === purchase.id)
    const isHeld = async () => (await balanceOf(a))[0] > 0
    beforeEach(async () => {
      for (let count = 0; count < 2; count++) {
        stripe.fail(REFUND, "400")
        await a.staff.post(`/admin/orders/${ofA.id}/return`, {
          items: [{ item_id: ofA.items[0].id, quantity: 1 }],
          receive_now: true,
        })
      }
    })

    test("each has its notice, and one is still owed when the other is dismissed", async () => {
      const [first, second] = await notices()
      await admin.delete(`/admin/notices/${first.id}`)
      expect([await notices(), await isHeld()]).toEqual([[second], true])
      await admin.delete(`/admin/notices/${second.id}`)
      expect(await isHeld()).toBe(false)
    })

    test("only money that goes back for that store settles one", async () => {
      await refund(b.staff, ofB, 1100)
      stripe.fail(REFUND, "400")
      await refund(a.staff, ofA, 2200)
      expect([(await notices()).length, await isHeld()]).toEqual([2, true])
      await refund(a.staff, ofA, 1100)
      expect([(await notices()).length, await isHeld()]).toEqual([1, true])
      await refund(a.staff, ofA, 1100)
      expect([(await notices()).length, await isHeld()]).toEqual([0, false])
    })
  })

  describe("a refund that Stripe leaves pending", () => {
    const notices = async () =>
      (await market.overview()).notices.items.filter(({ order_id }) => order_id === purchase.id)
    const query = (text) => sql(text, [], market.env.DATABASE_URL)
    async function refundMails() {
      await eventually(
        async () => !(await query("SELECT 1 FROM markethall_outbox WHERE queue = 'mail'")).length,
      )
      const folder = `${market.server.dataDir}/mail`
      return fs
        .readdirSync(folder)
        .map((name) => fs.readFileSync(`${folder}/${name}`, "utf8"))
        .filter(
          (text) => text.startsWith(`To: ${purchase.email}\n`) && text.includes("on its way back"),
        ).length
    }
    async function orderPage() {
      const { token } = await client.get(`/store/orders/cart/${intent.metadata.resource_id}/token`)
      return (await new Visitor(client.url).open(`/orders/${purchase.id}?token=${token}`)).text
    }
    beforeEach(() => void (stripe.books.balance.usd = 0))
    afterEach(() => void (stripe.books.balance.usd = 1e12))

    test("is listed, and neither mailed nor shown as done until it is, also without an event", async () => {
      const { body } = await refund(a.staff, ofA, 500)
      expect(await refundMails()).toBe(0)
      expect(body.order.refunds).toMatchObject([{ metadata: { is_pending: true } }])
      expect(await notices()).toMatchObject([
        { message: expect.stringMatching(/5.00 USD is pending.*balance/) },
      ])
      expect(await orderPage()).toMatch(/Total \$68.20 Refund pending \$5.00/)

      stripe.books.complete(lastRefund())
      await query(
        "UPDATE markethall_outbox SET due_at = now() WHERE type = 'stripe.refunds' AND due_at IS NOT NULL",
      )
      await market.settled()
      await market.tell("refund.updated", lastRefund())
      expect([await refundMails(), await notices(), await refunded()]).toEqual([1, [], [500, 500]])
      expect(await orderPage()).toMatch(/Total \$68.20 Refunded \$5.00/)
    })

    test("is owed again if it fails", async () => {
      await refund(a.staff, ofA, 500)
      await market.tell("refund.failed", stripe.books.bounce(lastRefund()))
      expect([await refundMails(), await refunded()]).toEqual([0, [0, 0]])
      expect(await notices()).toMatchObject([{ message: expect.stringContaining("has failed") }])
      expect(await orderPage()).not.toMatch(/Refund(ed| pending)/)
    })

    test("is listed too if it was made in Stripe's dashboard", async () => {
      const made = stripe.books.refunds({ payment_intent: intent.id, amount: 700 })
      await market.tell("refund.created", made)
      expect([(await notices()).length, await orderPage()]).toEqual([
        1,
        expect.stringContaining("Refund pending $7.00"),
      ])
      await market.tell("refund.updated", stripe.books.complete(made))
      expect([await notices(), await orderPage()]).toEqual([
        [],
        expect.stringContaining("Refunded $7.00"),
      ])
    })
  })

  test.each([
    ["resolution", 0, 6820],
    ["block", 2550, 0],
  ])("a dispute that is prevented by a %s leaves the store %d", async (case_type, left, back) => {
    const dispute = stripe.books.add("dp", {
      payment_intent: intent.id,
      amount: 6820,
      status: "prevented",
      payment_method_details: { type: "card", card: { case_type } },
    })
    for (const type of ["created", "closed"])
      await stripe.notify(client, `charge.dispute.${type}`, dispute)
    expect([await balanceOf(a), await refunded()]).toEqual([
      [0, left, 0, 0],
      [0, back],
    ])
  })

  test.each([false, true])(
    "a refund whose answer was lost is made once (finished first: %s)",
    async (isFinished) => {
      stripe.fail(REFUND, "drop", "drop")
      expect((await refund(a.staff, ofA, 500)).body.message).toMatch("has not confirmed")
      await refund(b.staff, ofB, 300)
      if (isFinished) await market.settled()
      stripe.forgetKeys()
      expect((await refund(a.staff, ofA, 500)).body.order.refunded_total).toBe(500)
      expect(await refunded()).toEqual([800, 800])
      await refund(a.staff, ofA, 500)
      expect(await refunded()).toEqual([1300, 1300])
    },
  )

  test("a refund is finished once after a crash", async () => {
    const doomed = await startServer({
      ...market.env,
      ROLE: "server",
      STRIPE_TIMEOUT_SECONDS: "60",
    })
    stripe.fail(REFUND, "hang")
    const asking = refund(await signIn(a.login, doomed.url), ofA, 500).catch(() => "died")
    await eventually(() => intent.refunded)
    await doomed.stop("SIGKILL")
    stripe.forgetKeys()
    await sql(
      "UPDATE markethall_outbox SET leased_until = now(), due_at = now() WHERE type = 'stripe.refund' AND due_at IS NOT NULL",
      [],
      market.env.DATABASE_URL,
    )
    await market.settled()
    expect([await asking, await refunded()]).toEqual(["died", [500, 500]])
    await market.mailTo(purchase.email, "A refund on your order")
  })

  test("a refund that fails later goes back to its own store, and everyone is told", async () => {
    await refund(b.staff, ofB, 300)
    await refund(a.staff, ofA, 1100)
    const ofOther = await availableTo(b)
    const failed = stripe.books.bounce(lastRefund())
    for (const type of ["refund.failed", "charge.refund.updated"]) await market.tell(type, failed)
    expect([await refunded(), await availableTo(a), await availableTo(b)]).toEqual([
      [300, 300],
      2550,
      ofOther,
    ])
    await market.mailTo(a.login.email, `Order #${purchase.display_id} has a refund that failed`)
    await market.mailTo(purchase.email, `A refund on your order #${purchase.display_id} has failed`)
    expect((await market.overview()).notices.items).toContainEqual(
      expect.objectContaining({ order_id: purchase.id }),
    )
  })

  test("a refund in Stripe's dashboard is shared between the stores, and undone if it fails", async () => {
    await refund(a.staff, ofA, 1)
    const made = stripe.books.refunds({ payment_intent: intent.id, amount: 6819 })
    for (const type of ["refund.created", "charge.refunded"]) await market.tell(type, made)
    expect([await refunded(), await availableTo(a), await availableTo(b)]).toEqual([
      [6820, 6820],
      0,
      0,
    ])
    await market.tell("refund.failed", stripe.books.bounce(made))
    expect([await refunded(), await availableTo(b)]).toEqual([[1, 1], 3770])
  })

  test("a dashboard's refund that overtakes ours takes its place", async () => {
    stripe.fail(REFUND, "429", "429", "429")
    await refund(a.staff, ofA, 2750)
    await market.tell(
      "refund.created",
      stripe.books.refunds({ payment_intent: intent.id, amount: 5000 }),
    )
    await market.settled()
    expect([await refunded(), await availableTo(a)]).toEqual([[5000, 5000], 0])
  })

  test("a return whose refund is refused stays pending, until it is made good from the same store", async () => {
    const isListed = async () =>
      (await market.overview()).notices.items.some(({ order_id }) => order_id === purchase.id)
    stripe.fail(REFUND, "400")
    await a.staff.post(`/admin/orders/${ofA.id}/return`, {
      items: [{ item_id: ofA.items[0].id, quantity: 2 }],
      receive_now: true,
    })
    expect([await balanceOf(a), await isListed()]).toEqual([[2750, 0, 0, 0], true])
    await refund(admin, purchase, 2200)
    expect([await balanceOf(a), await availableTo(b), await isListed()]).toEqual([
      [0, 550, 0, 0],
      3770,
      false,
    ])
  })

  test.each([
    [["won"], 2550],
    [["lost"], 0],
    [["lost", "won"], 2550],
    [["a_state_of_next_year"], 2550],
  ])("a dispute holds the earnings until it is %j", async (statuses, after) => {
    const dispute = stripe.books.add("dp", {
      payment_intent: intent.id,
      amount: 6820,
      status: "needs_response",
    })
    const opened = { ...dispute }
    await stripe.notify(client, "charge.dispute.created", opened)
    expect(await balanceOf(a)).toEqual([2550, 0, 0, 0])
    await market.mailTo(a.login.email, `Order #${purchase.display_id} is disputed`)
    await market.mailTo(ADMIN.email, `Order #${purchase.display_id} is disputed`)

    for (const status of statuses) {
      dispute.status = status
      for (const type of ["closed", "closed", "created"]) {
        expect(await stripe.notify(client, `charge.dispute.${type}`, opened)).toBe(200)
      }
      await market.tell("charge.refunded", { id: intent.latest_charge, payment_intent: intent.id })
    }
    expect(await balanceOf(a)).toEqual([0, after, 0, 0])
  })
})

test("the refund of a canceled order that fails can be made again", async () => {
  ;({ a, intent, purchase, ofA } = await market.cardSale())
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  await admin.post(`/admin/orders/${purchase.id}/cancel`)
  await market.tell("refund.failed", stripe.books.bounce(lastRefund()))
  expect([await refunded(), await availableTo(a)]).toEqual([[0, 0], 0])
  expect((await refund(admin, purchase, 6820)).status).toBe(200)
  expect([await refunded(), await balanceOf(a)]).toEqual([
    [6820, 6820],
    [0, 0, 0, 0],
  ])
})

test("an order whose only refund was refused can be canceled", async () => {
  ;({ a, intent, purchase, ofA } = await market.cardSale())
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  stripe.fail(REFUND, "400")
  await refund(a.staff, ofA, 100)
  await a.staff.post(`/admin/orders/${ofA.id}/cancel`)
  expect(await refunded()).toEqual([2750, 2750])
})

test("reconcile --stripe agrees with Stripe's lists, and names what the books have missed", async () => {
  const reconcile = () => markethall(["reconcile", "--stripe"], market.env).finished
  ;({ a, intent, ofA } = await market.cardSale())
  await stripe.connect(a.staff)
  await ship(a.staff, ofA)
  await admin.post("/admin/payouts/run", { store_id: a.id })
  await market.settled()
  expect((await reconcile()).output).toMatch("The books balance, and agree with Stripe.")

  stripe.books.refunds({ payment_intent: intent.id, amount: 70 })
  const transfer = Object.assign(stripe.books.all("tr").at(-1), { amount_reversed: 9 })
  const first = Object.assign(stripe.books.all("pi")[0], { amount_received: 1 })
  const { code, output } = await reconcile()
  expect([code, ...output.trim().split("\n").slice(-3)]).toEqual([
    1,
    `Stripe has captured 1 usd on ${first.id}, but the books have 6820.`,
    `Stripe has refunded 70 usd on ${intent.id}, but the books have 0.`,
    `Stripe has reversed 9 usd on ${transfer.id}, but the books have 0.`,
  ])
})

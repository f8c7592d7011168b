import fc from "fast-check"
import { asGuestOf, complaintAbout } from "../../../support/cases"
import { newLogin } from "../../../support/fixtures"
import { balanceOf } from "../../../support/money"
import { ADDRESS, newGiftCard, setPrices } from "../../../support/shopping"

/** How often each command got each answer, so that a run that tried nothing shows. */
export const tally = {}

/** Makes a command with chosen inputs, by its name. */
const builders = {}

/** After every command, both balances are as the model says. `act` returns the status that it got. */
const command = (name, inputs, act, isPossible = () => true) => {
  builders[name] = (...given) => build(name, given, act, isPossible)
  return fc.tuple(...inputs).map((given) => builders[name](...given))
}

const build = (name, given, act, isPossible) => ({
  check: isPossible,
  toString: () => `${name} ${JSON.stringify(given)}`,
  async run(model, world) {
    const outcome = `${name} ${(await act(model, world, ...given)) ?? 200}`
    tally[outcome] = (tally[outcome] ?? 0) + 1
    for (const store of ["a", "b"]) {
      expect([store, await balanceOf(world[store])]).toEqual([store, model.balanceOf(store)])
    }
  },
})

async function expectStatus(status, client, path, body = {}) {
  const answer = await client.try("POST", path, body)
  expect([answer.status, answer.body.message]).toEqual([
    status,
    status === 200 ? undefined : expect.any(String),
  ])
  return answer
}

const store = fc.constantFrom("a", "b")
const region = fc.constantFrom("onTop", "included")
const count = fc.integer({ min: 1, max: 3 })
const amount = fc.oneof(fc.integer({ min: 1, max: 4000 }), fc.constantFrom(1, 550, 999))
const hasCart = (model) => model.cart !== null

/** Chooses the shipping, makes the sessions, and sees the total that the model gives. */
async function checkOut(model, world, { hasShipping } = {}) {
  const path = `/store/carts/${world.cartId}`
  for (const name of hasShipping ? [] : Object.keys(model.cart.units)) {
    const option_id = world[name].options[model.cart.region].id
    await world.client.post(`${path}/shipping-methods`, { option_id })
  }
  model.makeSessions()
  expect((await world.client.post(`${path}/payment-sessions`)).cart.total).toBe(model.total())
}

async function fillCart(model, world, where, units, wanted, cardValue) {
  const items = Object.entries(units).map(([name, quantity]) => ({
    variant_id: world[name].variant.id,
    quantity,
  }))
  const isClosed = Object.keys(units).some((name) => model.suspended[name])
  const request = { region_id: world.regions[where].id, items }
  const { body } = await expectStatus(isClosed ? 404 : 200, world.client, "/store/carts", request)
  if (isClosed) return 404

  const codes = wanted.filter(
    (name) => name && !model.codes[name].isDisabled && (name !== "ofA" || where === "onTop"),
  )
  const card = Object.keys(units).length === 1 ? cardValue : undefined
  world.card = card && (await newGiftCard(world.admin, world.regions[where], card))
  model.cart = { region: where, units, codes, card }
  world.cartId = body.cart.id
  await world.client.post(`/store/carts/${world.cartId}`, {
    email: newLogin().email,
    shipping_address: ADDRESS,
    discounts: codes.map((name) => ({ code: world.codes[name].code })),
    gift_cards: card ? [{ code: world.card.code }] : [],
  })
  await checkOut(model, world)
  return 200
}

async function complete(model, world) {
  const path = `/store/carts/${world.cartId}`
  const [total, before] = [model.total(), model.orders.length]
  const { status, body } = await expectStatus(model.complete(), world.client, `${path}/complete`)
  expect((body.data ?? (await world.client.get(path)).cart).total).toBe(total)
  for (const order of model.orders.slice(before)) {
    const isIts = ({ store_id }) => store_id === world[order.store].id
    const part = body.data.children.length ? body.data.children.find(isIts) : body.data
    expect(part.total).toBe(order.money)
    Object.assign(order, {
      id: part.id,
      lineId: part.items[0].id,
      cardId: world.card?.id,
      sale: body.data,
    })
  }
  return status
}

const cart = [
  region,
  fc.oneof(
    ...[["a", "b"], ["a", "own"], ["a"], ["b"], ["own"], ["own"]].map((sellers) =>
      fc.record(Object.fromEntries(sellers.map((name) => [name, count]))),
    ),
  ),
  fc.tuple(fc.constantFrom(null, "ofA"), fc.constantFrom("percent", "percent", "postage", null)),
]

const shopping = [
  command("fill a cart", cart, fillCart),
  command(
    "move region",
    [],
    async (model, world) => {
      const where = model.cart.region === "onTop" ? "included" : "onTop"
      Object.assign(model.cart, {
        region: where,
        codes: model.cart.codes.filter((name) => name !== "ofA"),
      })
      await world.client.post(`/store/carts/${world.cartId}`, {
        region_id: world.regions[where].id,
      })
      await checkOut(model, world)
    },
    hasCart,
  ),
  command(
    "make sessions",
    [],
    (model, world) => checkOut(model, world, { hasShipping: true }),
    hasCart,
  ),
  ...Array(2).fill(command("complete", [], complete, hasCart)),
  ...Array(2).fill(
    command(
      "buy",
      [...cart, fc.boolean(), fc.constantFrom(0, 0, 700, 2000, 90_000)],
      async (model, world, where, units, codes, isCaptured, card) => {
        const filled = await fillCart(model, world, where, units, codes, card)
        if (filled !== 200) return filled
        await complete(model, world)
        const order = model.orders.at(-1)
        if (isCaptured)
          await expectStatus(
            model.capture(order.purchase),
            world.admin,
            `/admin/orders/${order.id}/capture`,
          )
      },
    ),
  ),
]

const editing = [
  ...Array(2).fill(
    command(
      "set the prices",
      [store, amount, amount],
      async (model, world, name, onTop, included) => {
        const prices = Object.entries({ onTop, included }).map(([where, amount]) => ({
          region_id: world.regions[where].id,
          amount,
        }))
        if (model.suspended[name]) {
          await expect(setPrices(world[name], prices)).rejects.toThrow(": 403 ")
          return 403
        }
        model.prices[name] = { onTop, included }
        await setPrices(world[name], prices)
      },
    ),
  ),
  command(
    "edit a code",
    [fc.constantFrom("ofA", "percent"), fc.constantFrom(5, 33, 50, 99, 100), fc.nat(4)],
    async (model, world, name, size, luck) => {
      const { id, rule_id } = world.codes[name]
      const terms = { value: name === "ofA" ? 20 * size : size, isDisabled: !luck }
      const status = name === "ofA" && model.suspended.a ? 403 : 200
      if (status === 200) model.codes[name] = terms
      const body = { rule: { id: rule_id, value: terms.value }, is_disabled: terms.isDisabled }
      const editor = name === "ofA" ? world.a.staff : world.admin
      return (await expectStatus(status, editor, `/admin/discounts/${id}`, body)).status
    },
  ),
]

/** The invoice is for what the shopper gave, the credit notes for what they got back, and the card holds the rest. */
async function expectDocuments({ admin }, order) {
  const { invoices } = await admin.get(`/admin/orders/${order.id}/invoices`)
  const totalOf = (kind) =>
    invoices.reduce((sum, each) => sum + (each.kind === kind ? Math.abs(each.total) : 0), 0)
  expect([totalOf("invoice"), totalOf("credit_note")]).toEqual(
    order.isBooked ? [order.invoiced(), order.credited()] : [0, 0],
  )
  if (!order.cardId) return
  expect((await admin.get(`/admin/gift-cards/${order.cardId}`)).gift_card.balance).toBe(
    order.cardBalance(),
  )
}

/** A command on one of the latest orders. `request` gives the status, the action and the body. */
const onOrder = (name, inputs, request, { by = "staff" } = {}) =>
  command(
    name,
    [fc.nat(3), ...inputs],
    async (model, world, age, ...given) => {
      const order = model.orders.at(-1 - (age % model.orders.length))
      const client = by === "staff" ? world[order.store].staff : world.admin
      const path = `/admin/orders/${order.id}`
      const [status, action, body] = request(order, model, ...given)
      if (!action) return "skipped"
      const answer = await expectStatus(status, client, `${path}/${action}`, body)
      if (action === "fulfillment" && status === 200) {
        await client.post(`${path}/shipment`, {
          fulfillment_id: answer.body.order.fulfillments[0].id,
        })
      }
      const { order: seen } = await client.get(`${path}?fields=id,refunded_total&expand=refunds`)
      expect(seen.refunded_total).toBe(order.refunded)
      await expectDocuments(world, order)
      const way = order.store === "own" && order.purchase.orders.length === 1 ? "unsplit" : "split"
      if (status === 200) tally[`${name} ${way}`] = true
      if (order.card.restored) tally[`card restored ${way}`] = true
      return status
    },
    (model) => model.orders.length > 0,
  )

const unitsOf = ({ lineId }, quantity) => ({ item_id: lineId, quantity })

const afterSale = [
  onOrder("capture", [], (order, model) => [model.capture(order.purchase), "capture"], {
    by: "admin",
  }),
  onOrder("release", [], (order) => [order.release(), "release-earnings"], { by: "admin" }),
  ...Array(2).fill(
    // The model does not know how a gift card's tax is spread before capture.
    onOrder("cancel items", [fc.constantFrom(1, 1, 2)], (order, _, count) =>
      order.card.used && !order.purchase.isCaptured
        ? []
        : [order.cancelUnits(count), "cancel-items", { items: [unitsOf(order, count)] }],
    ),
  ),
  onOrder("cancel", [], (order) => [order.cancel(), "cancel"]),
  ...Array(3).fill(
    onOrder("refund", [amount], (order, _, amount) => [
      order.refund(amount),
      "refund",
      { amount, reason: "other" },
    ]),
  ),
  onOrder("refund all", [], (order) => {
    const amount = order.moneyLeft() || 1
    return [order.refund(amount), "refund", { amount, reason: "other" }]
  }),
  ...Array(3).fill(
    onOrder("ship", [], (order) => [
      order.ship(),
      "fulfillment",
      { items: [unitsOf(order, order.quantity - order.withdrawn || 1)] },
    ]),
  ),
  ...Array(2).fill(
    onOrder("return", [count], (order, _, count) => [
      order.takeBack(count),
      "return",
      { items: [unitsOf(order, count)], receive_now: true },
    ]),
  ),
  ...Array(2).fill(
    onOrder("claim", [count], (order, _, count) => [
      order.claim(count),
      "claims",
      { type: "refund", claim_items: [{ ...unitsOf(order, count), reason: "other" }] },
    ]),
  ),
]

/** A command about the latest case of one of the latest orders. `act` returns the status that it got. */
const onCase = (name, inputs, act, isPossible = (order) => order.caseId) =>
  command(
    name,
    [fc.nat(3), ...inputs],
    async (model, world, age, ...given) => {
      const orders = model.orders.filter(isPossible)
      const order = orders.at(-1 - (age % orders.length))
      const status = await act(order, await asGuestOf(order.sale, world.client), world, ...given)
      await expectDocuments(world, order)
      return status
    },
    (model) => model.orders.some(isPossible),
  )

async function openCase(order, guest) {
  const { status, body } = await guest.try("/cases", complaintAbout(order))
  expect(status).toBe(order.openCase())
  order.caseId = body.case?.id ?? order.caseId
  return status
}

const cases = [
  ...Array(2).fill(onCase("open a case", [], openCase, () => true)),
  onCase("close a case", [], async (order, guest) => {
    const { status } = await guest.try(`/cases/${order.caseId}/close`)
    expect(status).toBe(order.endCase("closed"))
    return status
  }),
  onCase("decide a case", [fc.oneof(amount, fc.constant(0))], async (order, _, world, refund) => {
    const path = `/admin/cases/${order.caseId}/resolve`
    if (order.store !== "own") await expectStatus(403, world[order.store].staff, path)
    return (await expectStatus(order.decideCase(refund), world.admin, path, { refund })).status
  }),
]

const running = [
  command("suspend or reinstate", [store], async (model, world, name) => {
    model.suspended[name] = !model.suspended[name]
    await world.admin.post(
      `/admin/stores/${world[name].id}/${model.suspended[name] ? "suspend" : "reinstate"}`,
    )
  }),
  command("pay out", [store], async (model, world, name) => {
    const request = { store_id: world[name].id }
    const { status, body } = await expectStatus(
      model.payOut(name),
      world.admin,
      "/admin/payouts/run",
      request,
    )
    for (const { id } of body.payouts ?? [])
      await world.admin.post(`/admin/payouts/${id}/mark-paid`, { reference: id })
    return status
  }),
]

export const COMMANDS = [...shopping, ...editing, ...afterSale, ...cases, ...running]

/** Random stories seldom get this far with an order of the marketplace's own goods. */
export const OWN_GOODS_STORY = [
  builders.buy("onTop", { own: 3 }, [null, "percent"], true, 2000),
  builders.ship(0),
  builders.claim(0, 1),
  builders.return(0, 1),
  builders["refund all"](0),
]

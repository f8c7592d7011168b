import { randomUUID } from "node:crypto"
import { BY_CARD, startCardMarket } from "../../support/card-sales"
import { signIn, superAdmin } from "../../support/client"
import { eventually, newRegion, newStore } from "../../support/fixtures"
import { balanceOf, credit } from "../../support/money"
import { SECRETS, startServer } from "../../support/process"
import { newCart, newSeller, orderOf, ship } from "../../support/shopping"

const REFUND = "POST /v1/refunds"

let market, stripe, admin, client
beforeAll(async () => ({ stripe, admin, client } = market = await startCardMarket(SECRETS)))
afterAll(() => market?.stop())

const keyed = (path, body = {}) => {
  const headers = { "idempotency-key": randomUUID() }
  return (caller) => caller.try("POST", path, body, headers)
}
const startDoomed = () => startServer({ ...market.env, STRIPE_TIMEOUT_SECONDS: "60" })

async function shippedSale() {
  const sale = await market.cardSale()
  await ship(sale.a.staff, sale.ofA)
  return {
    ...sale,
    newRefund: () => keyed(`/admin/orders/${sale.ofA.id}/refund`, { amount: 500, reason: "other" }),
    refunded: async () => [sale.intent.refunded, (await orderOf(admin, sale.ofA)).refunded_total],
  }
}

test("a refund that Stripe has refused runs again, and five copies then refund once", async () => {
  const { a, newRefund, refunded } = await shippedSale()
  const refund = newRefund()
  stripe.fail(REFUND, "400")
  expect([(await refund(a.staff)).status, await refunded()]).toEqual([400, [0, 0]])
  const answers = await Promise.all([1, 2, 3, 4, 5].map(() => refund(a.staff)))
  expect(answers.map(({ status }) => status)).toEqual(Array(5).fill(200))
  expect(await refunded()).toEqual([500, 500])
})

test("a process dies while Stripe has a refund: the retry finishes it, and a new key refunds again", async () => {
  const [{ a, intent, newRefund, refunded }, doomed] = [await shippedSale(), await startDoomed()]
  const refund = newRefund()
  stripe.fail(REFUND, "hang")
  const first = refund(await signIn(a.login, doomed.url)).catch(() => "died")
  await eventually(() => intent.refunded)
  await doomed.stop("SIGKILL")
  expect([await first, (await refund(a.staff)).status]).toEqual(["died", 200])
  expect([(await refund(a.staff)).status, await refunded()]).toEqual([200, [500, 500]])
  await newRefund()(a.staff)
  expect(await refunded()).toEqual([1000, 1000])
})

test("a payout is committed before its transfer, and a reversal is made once", async () => {
  const [store, doomed] = [await newStore(admin), await startDoomed()]
  await credit(admin, store, 1000)
  const account = await stripe.connect(store.staff)
  const transfers = () => stripe.books.all("tr").filter((each) => each.destination === account.id)
  const run = keyed("/admin/payouts/run", { store_id: store.id })
  stripe.fail("POST /v1/transfers", "hang")
  const first = run(await superAdmin(doomed.url)).catch(() => "died")
  await eventually(() => transfers().length)
  await doomed.stop("SIGKILL")
  expect([await first, await balanceOf(store)]).toEqual(["died", [0, 0, 1000, 0]])
  const [{ id }] = (await run(admin)).body.payouts
  expect([transfers().length, await balanceOf(store)]).toEqual([1, [0, 0, 0, 1000]])

  const reverse = keyed(`/admin/payouts/${id}/reverse`, { amount: 300 })
  stripe.fail(`POST /v1/transfers/${transfers()[0].id}/reversals`, "drop", "drop")
  const answers = [await reverse(admin), await reverse(admin), await reverse(admin)]
  expect(answers.map(({ status }) => status)).toEqual([502, 200, 200])
  expect(transfers()[0].amount_reversed).toBe(300)
})

test("a one-time link is not given again, but a cart's client secret is", async () => {
  const region = await newRegion(admin, BY_CARD)
  const seller = await newSeller(admin, region)
  const link = keyed("/admin/payout-account/onboarding-link")
  expect([(await link(seller.staff)).status, (await link(seller.staff)).status]).toEqual([200, 409])

  const cart = await newCart(region, [[seller, 1]], { client })
  const add = keyed(`/store/carts/${cart.id}/line-items`, {
    variant_id: seller.variant.id,
    quantity: 1,
  })
  await add(client)
  expect((await add(client)).body.cart).toMatchObject({
    items: [{ quantity: 2 }],
    payment_session: { data: { client_secret: cart.payment_session.data.client_secret } },
  })
})

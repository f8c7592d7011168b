import { superAdmin } from "../../support/client"
import { sql } from "../../support/database"
import { newDiscount, newRegion } from "../../support/fixtures"
import {
  complete,
  newCart,
  newGiftCard,
  newSeller,
  stockOf,
  twoSellers,
} from "../../support/shopping"

let admin
beforeAll(async () => (admin = await superAdmin()))

const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)))
const race = (carts) => Promise.all(carts.map((cart) => complete(cart)))
const statusesIn = (answers) => answers.map(({ status }) => status).sort()
const paymentsFor = (carts) =>
  sql("SELECT amount FROM payment WHERE cart_id = ANY($1)", [carts.map(({ id }) => id)])

test("eight checkouts for the last two units make two orders, and hold no other money", async () => {
  const region = await newRegion(admin)
  const seller = await newSeller(admin, region, { stock: 2 })
  const carts = await times(8, () => newCart(region, [[seller, 1]]))
  const answers = await race(carts)

  expect(statusesIn(answers)).toEqual([200, 200, 409, 409, 409, 409, 409, 409])
  expect(answers.find(({ status }) => status === 409).body.errors[0].code).toBe(
    "insufficient_inventory",
  )
  expect(await paymentsFor(carts)).toHaveLength(2)
  expect(await stockOf(seller)).toBe(0)
})

test("a one-use code is spent once", async () => {
  const { region, a } = await twoSellers(admin)
  const code = await newDiscount(
    a.staff,
    region,
    { type: "percentage", value: 50 },
    { usage_limit: 1 },
  )
  const answers = await race(await times(5, () => newCart(region, [[a, 1]], { codes: [code] })))
  expect(statusesIn(answers)).toEqual([200, 400, 400, 400, 400])
  expect((await a.staff.get(`/admin/discounts/${code.id}`)).discount.usage_count).toBe(1)
})

test.each([
  ["is used up by the first", 1000, 0],
  ["has too little left after the first", 2000, 500],
])("a gift card that %s pays for one of five carts", async (_, value, left) => {
  const { region, a } = await twoSellers(admin)
  const card = await newGiftCard(admin, region, value)
  const answers = await race(await times(5, () => newCart(region, [[a, 1]], { giftCards: [card] })))
  expect(statusesIn(answers)).toEqual([200, 400, 400, 400, 400])
  expect((await admin.get(`/admin/gift-cards/${card.id}`)).gift_card.balance).toBe(left)
})

test("five clicks on one cart make one purchase", async () => {
  const { region, a, b } = await twoSellers(admin)
  const cart = await newCart(region, [
    [a, 2],
    [b, 1],
  ])
  const answers = await race(Array(5).fill(cart))
  expect(statusesIn(answers)).toEqual([200, 200, 200, 200, 200])
  expect(new Set(answers.map(({ body }) => body.data.id)).size).toBe(1)
  expect(await paymentsFor([cart])).toEqual([{ amount: 6820 }])
  expect(await stockOf(a)).toBe(98)
})

test("thirty checkouts on a pool of ten all finish, whatever the order of their lines", async () => {
  const { region, a, b } = await twoSellers(admin)
  const lines = [
    [a, 2],
    [b, 1],
  ]
  const carts = await times(30, (index) => newCart(region, index % 2 ? lines : lines.toReversed()))
  expect(statusesIn(await race(carts))).toEqual(Array(30).fill(200))
  expect([await stockOf(a), await stockOf(b)]).toEqual([40, 70])
})

test("what stops being for sale between cart and payment cannot be bought", async () => {
  const { region, a, b } = await twoSellers(admin)
  const cart = await newCart(region, [
    [a, 2],
    [b, 1],
  ])
  const refusal = async () => (await complete(cart)).body.message

  await admin.post(`/admin/stores/${b.id}/suspend`)
  expect(await refusal()).toBe(`${b.name} is not selling at present: remove its items`)
  await admin.post(`/admin/stores/${b.id}/reinstate`)
  await a.staff.post(`/admin/products/${a.product.id}`, { status: "draft" })
  expect(await refusal()).toMatch(`${a.product.title} is no longer for sale`)
  await a.staff.delete(`/admin/products/${a.product.id}`)
  expect(await refusal()).toMatch(`${a.product.title} is no longer for sale`)
  expect(await paymentsFor([cart])).toEqual([])
})

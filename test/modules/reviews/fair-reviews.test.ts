import { shopper, superAdmin } from "../../support/client"
import { sql } from "../../support/database"
import {
  eventually,
  newDiscount,
  newLogin,
  newMember,
  newProduct,
  newRegion,
} from "../../support/fixtures"
import { buy, newSeller, refund, setPrices, ship } from "../../support/shopping"

const visitor = shopper()
let admin, region
beforeAll(async () => {
  admin = await superAdmin()
  region = await newRegion(admin)
})

/** A guest who has paid. `review` answers with the status, or with the reason of a refusal. */
async function guest(seller, { isShipped = true, ...options } = {}) {
  const purchase = await buy(region, [[seller, 1]], options)
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  const order = purchase.partOf(seller)
  if (isShipped) await ship(seller.staff, order)
  const { token } = await visitor.get(`/store/orders/cart/${purchase.cart_id}/token`)
  async function review(rating) {
    const body = { order_id: purchase.id, token, product_id: seller.product.id, rating }
    const answer = await visitor.try("POST", "/store/reviews", body)
    return answer.body.reason ?? answer.status
  }
  const path = `/store/orders/${purchase.id}/reviewable-products?token=${token}`
  const isOffered = async () => (await visitor.get(path)).product_ids.includes(seller.product.id)
  return { purchase, order, token, review, isOffered }
}

const ratingOf = async (table, { id }) =>
  Object.values(
    (await sql(`SELECT rating::real, review_count FROM ${table} WHERE id = $1`, [id]))[0],
  )

test("the team cannot review, under any spelling, after leaving, or when only invited", async () => {
  const seller = await newSeller(admin, region)
  const [former, invited] = [await newMember(seller), newLogin().email]
  await seller.staff.delete(`/admin/users/${former.user.id}`)
  await seller.staff.post("/admin/invites", { user: invited, role: "member" })
  const own = seller.login.email
  for (const email of [own, own.replace("@", "+x@").toUpperCase(), former.login.email, invited])
    expect(await (await guest(seller, { email })).review(5)).toBe("review_by_own_team")
})

test("a buyer who is put on the team afterwards can lower the rating, but not raise it", async () => {
  const seller = await newSeller(admin, region)
  for (const rating of [1, 5]) {
    const login = newLogin()
    const { review } = await guest(seller, { email: login.email })
    await seller.staff.post("/admin/users", { ...login, role: "member" })
    expect(await review(rating)).toBe(200)
  }
  expect(await ratingOf("product", seller.product)).toEqual([1, 1])
  expect((await visitor.get(`/store/reviews?store_id=${seller.id}`)).reviews).toMatchObject([
    { rating: 1, is_counted: true },
    { rating: 5, is_counted: false },
  ])
})

test("a nearly free or a refunded order cannot raise the rating, and a refund keeps a bad review", async () => {
  const seller = await newSeller(admin, region)
  const codes = [await newDiscount(seller.staff, region, { type: "percentage", value: 99 })]
  expect(await (await guest(seller, { codes })).review(5)).toBe(200)
  expect(await ratingOf("product", seller.product)).toEqual([null, 0])

  const [unhappy, happy] = [await guest(seller), await guest(seller)]
  await unhappy.review(1)
  await happy.review(5)
  expect(await ratingOf("product", seller.product)).toEqual([3, 2])
  for (const { order } of [unhappy, happy]) await refund(seller.staff, order, 1649)
  await eventually(async () => (await ratingOf("store", seller))[1] === 1)
  expect(await ratingOf("product", seller.product)).toEqual([1, 1])
})

test("a good review stops counting when the store takes back the token price of its sale", async () => {
  const seller = await newSeller(admin, region, { price: 100 })
  await (await guest(seller)).review(5)
  expect(await ratingOf("product", seller.product)).toEqual([5, 1])
  await setPrices(seller, 2600)
  await eventually(async () => (await ratingOf("store", seller))[1] === 0)
  expect(await ratingOf("product", seller.product)).toEqual([null, 0])
})

test("one buyer has one vote, and a store cannot use it up by reviewing under the buyer's address", async () => {
  const [seller, { email }] = [await newSeller(admin, region), newLogin()]
  const buyer = await guest(seller, { email })
  expect(await (await guest(seller, { email })).review(5)).toBe(200)
  expect(await (await guest(seller, { email: email.replace("@", "+2@") })).review(5)).toBe(
    "review_exists",
  )
  expect(await buyer.isOffered()).toBe(true)
  expect([await buyer.review(2), await buyer.review(1)]).toEqual([200, "review_exists"])
  expect(await buyer.isOffered()).toBe(false)
  expect(await ratingOf("product", seller.product)).toEqual([2, 2])

  const fan = newLogin().email
  for (let count = 0; count < 2; count++) {
    const product = await newProduct(seller.staff)
    await (await guest({ ...seller, product, variant: product.variant }, { email: fan })).review(5)
  }
  expect(await ratingOf("store", seller)).toEqual([3.5, 4])
})

test("canceling, refunding or never shipping blocks no review, but a shopper's own cancellation does", async () => {
  const seller = await newSeller(admin, region)
  const unshipped = () => guest(seller, { isShipped: false })
  const [canceled, refunded, waiting, withdrawn] = [
    await unshipped(),
    await unshipped(),
    await unshipped(),
    await unshipped(),
  ]
  await seller.staff.post(`/admin/orders/${canceled.order.id}/cancel`)
  await refund(seller.staff, refunded.order, 1650)
  await visitor.post(`/store/orders/${withdrawn.purchase.id}/cancel`, { token: withdrawn.token })
  expect(await waiting.review(1)).toBe("review_needs_purchase")
  await sql(`UPDATE "order" SET created_at = now() - interval '15 days' WHERE id = ANY($1)`, [
    [waiting.order.id, withdrawn.order.id],
  ])
  const guests = [canceled, refunded, waiting, withdrawn]
  expect(await Promise.all(guests.map(({ isOffered }) => isOffered()))).toEqual([
    true,
    true,
    true,
    false,
  ])
  expect(await Promise.all(guests.map(({ review }) => review(1)))).toEqual([
    200,
    200,
    200,
    "review_needs_purchase",
  ])
})

test("withdrawing a product blocks no review, and relisting it sheds no bad one", async () => {
  const seller = await newSeller(admin, region)
  const [first, second] = [await guest(seller), await guest(seller)]
  const path = `/admin/products/${seller.product.id}`
  await seller.staff.post(path, { status: "draft" })
  expect(await first.review(1)).toBe(200)
  await seller.staff.delete(path)
  expect(await second.review(2)).toBe(200)
  expect(await ratingOf("store", seller)).toEqual([1.5, 2])

  const relisted = await newProduct(seller.staff, { title: seller.product.title })
  await eventually(
    async () => (await visitor.get(`/store/reviews?product_id=${relisted.id}`)).count,
  )
  expect(await ratingOf("product", relisted)).toEqual([1.5, 2])
  expect(await second.review(1)).toBe("review_exists")
})

import { shopper, superAdmin } from "../../support/client"
import { newDiscount, newProduct, newRegion } from "../../support/fixtures"
import { buy, newCustomer, newSeller, ship } from "../../support/shopping"

const visitor = shopper()
let admin, region
beforeAll(async () => {
  admin = await superAdmin()
  region = await newRegion(admin)
})

async function buyer(seller, { isShipped = true, isPaid = true, names, codes } = {}) {
  const { client, customer } = await newCustomer(undefined, undefined, names)
  const purchase = await buy(region, [[seller, 1]], { client, email: customer.email, codes })
  if (isPaid) await admin.post(`/admin/orders/${purchase.id}/capture`)
  if (isShipped) await ship(seller.staff, purchase.partOf(seller))
  const review = (rating, text) =>
    client.try("POST", "/store/reviews", { product_id: seller.product.id, rating, text })
  return { customer, review }
}

async function ratingsOf({ id, product }) {
  const records = [
    (await visitor.get(`/store/products/${product.id}`)).product,
    (await visitor.get(`/store/stores/${id}`)).store,
  ]
  return records.map(({ rating, review_count }) => [rating, review_count])
}

test("only a shopper who was shipped the product reviews it, once, from 1 to 5", async () => {
  const seller = await newSeller(admin, region)
  expect(
    await visitor.status("POST", "/store/reviews", { product_id: seller.product.id, rating: 5 }),
  ).toBe(401)
  expect((await (await buyer(seller, { isShipped: false })).review(5)).status).toBe(403)

  const { review } = await buyer(seller)
  for (const rating of [0, 6, 4.5, "5"])
    expect((await review(rating)).body.message).toMatch(/^rating/)
  expect(
    (await Promise.all([review(4), review(4), review(4)])).map(({ status }) => status).sort(),
  ).toEqual([200, 422, 422])
  expect(await ratingsOf(seller)).toEqual([
    [4, 1],
    [4, 1],
  ])
})

test("an order that nobody has paid for earns no review", async () => {
  const seller = await newSeller(admin, region, { shipping: 0 })
  const codes = [await newDiscount(seller.staff, region, { type: "percentage", value: 100 })]
  for (const how of [{ isPaid: false }, { codes }]) {
    expect((await (await buyer(seller, how)).review(5)).status).toBe(403)
  }
})

test("the store replies, a super-admin hides, and the ratings follow", async () => {
  const seller = await newSeller(admin, region)
  const product = await newProduct(seller.staff)
  const second = { ...seller, product, variant: product.variant }
  await (await buyer(seller)).review(5)
  await (await buyer(second)).review(5)
  const { id } = (await (await buyer(seller)).review(1, "Broken")).body.review
  expect(await ratingsOf(seller)).toEqual([
    [3, 2],
    [3.67, 3],
  ])

  const path = `/admin/reviews/${id}`
  expect(await seller.staff.status("POST", `${path}/hide`)).toBe(403)
  expect(await seller.staff.status("POST", `${path}/reply`, { reply: "Sorry", rating: 5 })).toBe(
    400,
  )
  await seller.staff.post(`${path}/reply`, { reply: "Sorry" })
  await seller.staff.post(`/admin/products/${seller.product.id}`, { subtitle: "Mended" })
  const listed = () => visitor.get(`/store/reviews?product_id=${seller.product.id}`)
  expect((await listed()).reviews).toMatchObject([
    { rating: 1, text: "Broken", reply: "Sorry" },
    { rating: 5 },
  ])

  await admin.post(`${path}/hide`, { reason: "Abusive" })
  expect([(await listed()).count, await ratingsOf(seller)]).toEqual([
    1,
    [
      [5, 1],
      [5, 2],
    ],
  ])
  await admin.post(`${path}/publish`)
  expect((await ratingsOf(seller))[0]).toEqual([3, 2])
})

test("a public review shows a first name and an initial, and nothing that leads to an address", async () => {
  const seller = await newSeller(admin, region)
  await (await buyer(seller)).review(5)
  await (await buyer(seller, { names: { first_name: "me@example.com", last_name: "" } })).review(5)
  const { text, body } = await visitor.try("GET", `/store/reviews?store_id=${seller.id}`)
  expect(body.reviews.map(({ author }) => author)).toEqual(["A customer", "Test S."])
  expect(text).not.toMatch(/@|cus_/)
  expect(await visitor.status("GET", "/store/reviews?order=customer_id")).toBe(400)
})

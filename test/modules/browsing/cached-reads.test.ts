import { shopper, superAdmin } from "../../support/client"
import { newRegion, unique } from "../../support/fixtures"
import { newCustomer, newSeller } from "../../support/shopping"

const STOREFRONT = "http://localhost:8000"

let admin, region
beforeAll(async () => {
  admin = await superAdmin()
  region = await newRegion(admin)
})

const get = (path, headers) => shopper().try("GET", path, undefined, headers)
const twice = async (path, headers) => [await get(path, headers), await get(path, headers)]

const lastingHeaders = ({ headers }) =>
  [...headers].filter(([name]) => !["date", "server-timing", "x-request-id"].includes(name))

test("a repeated read gets the first one's headers, for its own origin and encoding", async () => {
  const path = `/store/regions/${region.id}`
  const allowed = []
  for (const headers of [
    { origin: STOREFRONT },
    { origin: "http://elsewhere.test" },
    { "accept-encoding": "identity" },
  ]) {
    const [first, second] = await twice(path, headers)
    expect([second.text, lastingHeaders(second)]).toEqual([first.text, lastingHeaders(first)])
    expect(second.headers.get("x-request-id")).not.toBe(first.headers.get("x-request-id"))
    allowed.push(second.headers.get("access-control-allow-origin"))
  }
  expect(allowed).toEqual([STOREFRONT, null, null])
  expect((await get(path, { "x-request-id": "mine" })).headers.get("x-request-id")).toBe("mine")
})

test("what has been withdrawn since is refused, and is back once it is for sale", async () => {
  const seller = await newSeller(admin, region)
  const paths = [`/store/products/${seller.product.id}`, `/store/stores/${seller.id}`]
  const statuses = async () =>
    (await Promise.all(paths.map((path) => twice(path)))).flat().map(({ status }) => status)

  expect(await statuses()).toEqual([200, 200, 200, 200])
  await admin.post(`/admin/stores/${seller.id}/suspend`)
  expect(await statuses()).toEqual([404, 404, 404, 404])
  await admin.post(`/admin/stores/${seller.id}/reinstate`)
  expect(await statuses()).toEqual([200, 200, 200, 200])
  await seller.staff.post(`/admin/products/${seller.product.id}`, { status: "draft" })
  expect(await statuses()).toEqual([404, 404, 200, 200])
})

test("a member's prices stay apart from a visitor's, by cookie too, and end with their group", async () => {
  const [seller, { customer, login }] = [await newSeller(admin, region), await newCustomer()]
  const { id } = (await admin.post("/admin/customer-groups", { name: unique("Trade") }))
    .customer_group
  await admin.post(`/admin/customer-groups/${id}/customers/batch`, {
    customer_ids: [{ id: customer.id }],
  })
  await admin.post("/admin/price-lists", {
    ...{ name: unique("Trade"), description: "Trade", type: "sale", status: "active" },
    customer_groups: [{ id }],
    prices: [{ variant_id: seller.variant.id, currency_code: "usd", amount: 600 }],
  })
  const { headers } = await shopper().try("POST", "/store/auth", login)
  const member = { cookie: `other=1; ${headers.get("set-cookie").split(";")[0]}` }
  const prices = async (who) =>
    (await twice(`/store/products/${seller.product.id}?region_id=${region.id}`, who)).map(
      ({ body }) => body.product.variants[0].calculated_price,
    )

  expect([await prices(), await prices(member), await prices()].flat()).toEqual([
    1000, 1000, 600, 600, 1000, 1000,
  ])
  await admin.delete(`/admin/customer-groups/${id}`)
  expect([await prices(), await prices(member)].flat()).toEqual([1000, 1000, 1000, 1000])
})

import { shopper, signIn, superAdmin } from "../support/client"
import { eventsOf } from "../support/database"
import {
  exportFile,
  idsOf,
  newLogin,
  newProduct,
  newRegion,
  newStore,
  unique,
} from "../support/fixtures"
import { buy, newSeller, refund, ship } from "../support/shopping"

const visitor = shopper()
let admin
beforeAll(async () => (admin = await superAdmin()))

async function signUp() {
  const login = newLogin()
  const { store } = await visitor.post("/store/stores", { name: unique("Applicant"), ...login })
  return { ...store, login, staff: await signIn(login) }
}
const move = ({ id }, action, reason) =>
  admin.refusal("POST", `/admin/stores/${id}/${action}`, { reason })
const isListed = async ({ id }) => (await visitor.status("GET", `/store/stores/${id}`)) === 200

test("shoppers find a store's public profile by id, handle or name", async () => {
  const { id, staff } = await newStore(admin, `100% ${unique("Wool")}`)
  const profile = {
    handle: unique("wool"),
    description: "Knitwear",
    logo: "http://localhost/logo.png",
  }
  const { name } = (
    await staff.post(`/admin/stores/${id}`, { ...profile, metadata: { secret: 1 } })
  ).store

  const shown = {
    id,
    name,
    ...profile,
    return_policy: null,
    processing_days: null,
    away_until: null,
    time_zone: "UTC",
    has_badge: false,
    rating: null,
    review_count: 0,
  }
  expect(await visitor.get(`/store/stores/${id}`)).toEqual({ store: shown })
  for (const query of [
    `handle=${profile.handle}`,
    `q=${encodeURIComponent(name.toUpperCase())}`,
    "q=0%25",
  ]) {
    expect(await visitor.get(`/store/stores?${query}`)).toEqual({
      stores: [shown],
      count: 1,
      offset: 0,
      limit: 50,
    })
  }
  const other = await newStore(admin)
  expect(await other.staff.refusal("POST", "/admin/store", { handle: profile.handle })).toMatch(
    /^422 .*handle/,
  )
  expect(
    await other.staff.refusal("POST", "/admin/store", { logo: "javascript:alert(1)" }),
  ).toMatch(/^400 logo/)
  for (const name of ["", " ", null, "x".repeat(101)]) {
    expect(await other.staff.refusal("POST", "/admin/store", { name })).toMatch(/^400 name/)
  }
  expect(idsOf((await other.staff.get("/admin/stores")).stores)).toEqual([other.id])
})

test("super-admins keep the default store, however many stores change", async () => {
  const { store } = await admin.get("/admin/store")
  await admin.post("/admin/store", { name: store.name })
  await newStore(admin)
  expect((await admin.get("/admin/store")).store).toMatchObject({ id: store.id, is_default: true })
  expect(await move(store, "close")).toBe("400 The default store is always active")
})

test("a currency that the marketplace adds reaches the stores", async () => {
  const { staff } = await newStore(admin)
  await admin.post("/admin/store/currencies/nok")
  expect((await staff.get("/admin/store")).store.currencies.map(({ code }) => code)).toContain(
    "nok",
  )
})

test("a store signs up, prepares while hidden, and sells once it is approved", async () => {
  const store = await signUp()
  await newProduct(store.staff)
  const onSale = async () => (await visitor.get(`/store/products?store_id=${store.id}`)).count
  expect((await store.staff.get("/admin/store")).store.status).toBe("pending")
  expect([await isListed(store), await onSale()]).toEqual([false, 0])
  expect(await store.staff.status("POST", `/admin/stores/${store.id}/approve`)).toBe(403)
  expect((await admin.get(`/admin/stores?status=pending&q=${store.name}`)).count).toBe(1)

  expect(await move(store, "approve")).toBe("200")
  expect([await isListed(store), await onSale()]).toEqual([true, 1])
})

test("a refused sign-up leaves nothing behind", async () => {
  const { login } = await newStore(admin)
  const name = unique("Twice")
  expect(await visitor.refusal("POST", "/store/stores", { name, ...login })).toMatch(
    /^400 .*already exists/,
  )
  expect(
    await visitor.refusal("POST", "/store/stores", { name, ...newLogin(), status: "active" }),
  ).toMatch(/^400 .*status/)
  expect((await admin.get(`/admin/stores?q=${name}`)).count).toBe(0)
})

test("each change of status follows the table, and emits one event", async () => {
  const store = await signUp()
  expect(await move(store, "suspend")).toBe("400 Cannot suspend a store that is pending")
  for (const action of ["approve", "suspend", "reinstate", "close"]) {
    expect(await move(store, action, `To ${action}`)).toBe("200")
    expect(await move(store, action)).toMatch(/^400 Cannot/)
  }
  expect((await admin.get(`/admin/stores/${store.id}`)).store).toMatchObject({
    status: "closed",
    status_reason: "To close",
  })
  expect(await eventsOf(store.id)).toEqual(
    ["created", "approved", "suspended", "reinstated", "closed"].map((name) => `store.${name}`),
  )
})

test.each(["reject", "close"])(
  "after %s, staff are signed out at once and cannot sign in",
  async (action) => {
    const store = await signUp()
    await move(store, action)
    expect(await store.staff.status("GET", "/admin/store")).toBe(401)
    expect(await visitor.status("POST", "/admin/auth", store.login)).toBe(401)
    expect(await visitor.status("POST", "/admin/auth/token", store.login)).toBe(401)
  },
)

test("a suspended store reads, ships and refunds, and past orders still show its products", async () => {
  const region = await newRegion(admin)
  const seller = await newSeller(admin, region)
  const purchase = await buy(region, [[seller, 1]])
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  await move(seller, "suspend")

  await expect(newProduct(seller.staff)).rejects.toThrow(/403 .*suspended/)
  expect((await seller.staff.get("/admin/products")).count).toBe(1)
  expect(await exportFile(seller.staff)).toContain(seller.product.title)
  const importing = { type: "product-import", context: {} }
  expect(await seller.staff.refusal("POST", "/admin/batch-jobs", importing)).toMatch(/^403/)
  expect((await ship(seller.staff, purchase.partOf(seller))).fulfillment_status).toBe("shipped")
  expect((await refund(seller.staff, purchase.partOf(seller), 100)).status).toBe(200)
  expect(
    (await visitor.get(`/store/shipping-options?region_id=${region.id}`)).shipping_options,
  ).toEqual([])
  const { order } = await visitor.get(`/store/orders/${purchase.id}`)
  expect(order.items).toMatchObject([
    { title: seller.product.title, variant: { id: seller.variant.id } },
  ])
})

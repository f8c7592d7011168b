import { shopper, signInWithCookie, superAdmin } from "../support/client"
import { exportFile, idsOf, newLogin, newProduct, newStore } from "../support/fixtures"
import { ADMIN } from "../support/process"

let admin, store, product, foreign, support
beforeAll(async () => {
  admin = await superAdmin()
  store = await newStore(admin)
  product = await newProduct(store.staff)
  foreign = await newProduct((await newStore(admin)).staff)
})
beforeEach(async () => {
  support = await signInWithCookie(ADMIN)
  await support.post(`/admin/stores/${store.id}/view`)
})

test("the session sees one store, also in its exports, until it leaves", async () => {
  expect(idsOf((await support.get("/admin/products")).products)).toEqual([product.id])
  expect(await support.status("GET", `/admin/products/${foreign.id}`)).toBe(404)
  expect(await support.status("POST", `/admin/stores/${store.id}/suspend`, {})).toBe(403)
  const csv = await exportFile(support)
  expect([csv.includes(product.title), csv.includes(foreign.title)]).toEqual([true, false])
  expect(await admin.status("GET", `/admin/products/${foreign.id}`)).toBe(200)

  const { store_view } = await support.get("/admin/store-view")
  expect(Math.round((Date.parse(store_view.expires_at) - Date.now()) / 600_000)).toBe(3)
  await support.delete("/admin/store-view")
  expect(await support.status("GET", `/admin/products/${foreign.id}`)).toBe(200)
})

test("the view and what is done in it are logged under the super-admin's name", async () => {
  await support.post(`/admin/products/${product.id}`, { subtitle: "Mended" })
  await support.delete("/admin/store-view")
  const { entries } = await store.staff.get("/admin/audit-log?limit=3")
  expect(entries.map(({ user_email, action }) => [user_email, action])).toEqual([
    [ADMIN.email, "DELETE /admin/store-view"],
    [ADMIN.email, "POST /admin/products/:id"],
    [ADMIN.email, "POST /admin/stores/:id/view"],
  ])
})

test.each([
  ["POST", "/admin/users", newLogin()],
  ["POST", "/admin/users/:user", { api_token: "x".repeat(40) }],
  ["DELETE", "/admin/users/:user", undefined],
  ["POST", "/admin/invites", { user: "someone@example.com", role: "admin" }],
  ["POST", "/admin/payout-account", { bank_account: { holder: "Else", number: "1" } }],
  ["POST", "/admin/payout-account/onboarding-link", {}],
])("%s %s is refused", async (method, path, body) => {
  expect(await support.refusal(method, path.replace(":user", store.user.id), body)).toMatch(
    /^403 .* while viewing as a store/,
  )
})

test("a view that has ended allows nothing but leaving it", async () => {
  const { id } = await newStore(admin)
  await support.delete("/admin/store-view")
  await support.post(`/admin/stores/${id}/view`)
  await admin.post(`/admin/stores/${id}/close`)
  expect(await support.refusal("GET", "/admin/products")).toMatch(/^403 .* has ended/)
  await support.delete("/admin/store-view")
  expect(await support.refusal("POST", `/admin/stores/${id}/view`, {})).toMatch(/^400 .* no staff/)
  expect(await admin.refusal("POST", `/admin/stores/${store.id}/view`, {})).toMatch(
    /^400 .* cookie/,
  )
})

test("a page that was opened as somebody else is refused", async () => {
  const { user } = await support.get("/admin/auth")
  const save = async (marker) => {
    const { status, body } = await support.try(
      "POST",
      `/admin/products/${product.id}`,
      { subtitle: marker },
      { "x-markethall-actor": marker },
    )
    return body.reason ?? status
  }
  const [viewing, refused] = [`${user.id}/${store.id}`, "page_actor_changed"]
  expect([await save(user.id), await save(store.user.id), await save(viewing)]).toEqual([
    refused,
    refused,
    200,
  ])
  await support.delete("/admin/store-view")
  expect([await save(viewing), await save(user.id)]).toEqual([refused, 200])
})

test("a super-admin finds a store by its admin's email, and a shopper does not", async () => {
  const query = `stores?q=${store.login.email}`
  expect(idsOf((await admin.get(`/admin/${query}`)).stores)).toEqual([store.id])
  expect((await shopper().get(`/store/${query}`)).count).toBe(0)
})

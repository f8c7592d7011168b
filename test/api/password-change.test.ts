import { shopper, signIn, signInWithCookie, superAdmin } from "../support/client"
import { newMember, newRegion, PASSWORD, unique } from "../support/fixtures"
import { ADMIN } from "../support/process"
import { newSeller } from "../support/shopping"

const NEW = "a new long password"
let admin, store
beforeAll(async () => {
  admin = await superAdmin()
  store = await newSeller(admin, await newRegion(admin))
})

const change = (client, current_password, password = NEW) =>
  client.try("POST", "/admin/password", { current_password, password })

test.each([
  ["cookie", signInWithCookie],
  ["bearer token", signIn],
])("a change of password ends every sign-in but the %s that made it", async (_, open) => {
  const { login } = await newMember(store)
  const [own, cookie, bearer] = [
    await open(login),
    await signInWithCookie(login),
    await signIn(login),
  ]
  const api_token = unique("a-token-that-is-long-enough-for-the-api")
  await own.post(`/admin/users/${(await own.get("/admin/auth")).user.id}`, { api_token })

  const answer = await change(own, PASSWORD)
  expect([answer.status, answer.text.includes("password_hash")]).toEqual([200, false])
  const statuses = await Promise.all(
    [own, cookie, bearer].map((each) => each.status("GET", "/admin/auth")),
  )
  expect(statuses).toEqual([200, 401, 401])
  const byToken = await shopper().try("GET", "/admin/auth", undefined, {
    "x-medusa-access-token": api_token,
  })
  expect(byToken.status).toBe(401)
  expect(await shopper().status("POST", "/admin/auth", login)).toBe(401)
  expect(await shopper().status("POST", "/admin/auth", { ...login, password: NEW })).toBe(200)
})

test("a wrong or missing current password, or a short new one, changes nothing", async () => {
  const { login } = await newMember(store)
  const [own, other] = [await signIn(login), await signIn(login)]
  expect((await change(own, "a wrong guess")).body.reason).toBe("current_password_wrong")
  expect((await change(own, PASSWORD, "short")).body.reason).toBe("password_too_short")
  for (const current of [undefined, null, "", 7])
    expect((await change(own, current)).status).toBe(400)
  expect((await change(shopper(), PASSWORD)).status).toBe(401)
  expect(await other.status("GET", "/admin/auth")).toBe(200)
  expect(await shopper().status("POST", "/admin/auth", login)).toBe(200)
})

test("a super-admin who views a store cannot change a password, and a suspended store's staff can", async () => {
  const viewer = await signInWithCookie(ADMIN)
  await viewer.post(`/admin/stores/${store.id}/view`)
  expect((await change(viewer, "a wrong guess")).status).toBe(403)
  await admin.post(`/admin/stores/${store.id}/suspend`, { reason: "Late parcels" })
  expect((await change(store.staff, PASSWORD)).status).toBe(200)
})

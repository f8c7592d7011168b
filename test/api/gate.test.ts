import { Client, shopper, signInWithCookie, superAdmin } from "../support/client"
import { sql } from "../support/database"
import { eventually, newMember, newStore, unique } from "../support/fixtures"
import jwt from "jsonwebtoken"

let admin
beforeAll(async () => (admin = await superAdmin()))

async function threeWaysIn({ staff, user, login }) {
  const api_token = unique("a-token-that-is-long")
  await staff.post(`/admin/users/${user.id}`, { api_token })
  return [staff, await signInWithCookie(login), new Client({ "x-medusa-access-token": api_token })]
}

test("cookie, bearer and API token are the same user, until that user is removed", async () => {
  const store = await newStore(admin)
  const member = await newMember(store)
  const clients = await threeWaysIn(member)
  for (const client of clients) {
    expect((await client.get("/admin/store")).store.id).toBe(store.id)
    expect(await client.status("GET", "/admin/gift-cards")).toBe(403)
  }
  await store.staff.delete(`/admin/users/${member.user.id}`)
  for (const client of clients) expect(await client.status("GET", "/admin/store")).toBe(401)
})

test("no spelling of a path gets past its policy, and an unknown route is a super-admin's", async () => {
  const { staff } = await newStore(admin)
  for (const path of ["/ADMIN/Gift-Cards", "/admin/gift-cards/", "/admin/no-such-route"]) {
    expect(await staff.status("GET", path)).toBe(403)
    expect(await staff.status("HEAD", path)).toBe(403)
    expect(await shopper().status("GET", path)).toBe(401)
  }
  expect(await staff.status("GET", "/admin//gift-cards")).toBe(400)
  expect(await admin.status("GET", "/admin/no-such-route")).toBe(404)
  expect((await staff.get("/ADMIN/Users/")).count).toBe(1)
})

test("a shopper's token and a forged one open nothing", async () => {
  const { user } = await admin.get("/admin/auth")
  const login = { email: `${unique("shopper")}@example.com`, password: "long-enough" }
  await shopper().post("/store/customers", { ...login, first_name: "Test", last_name: "Shopper" })
  const { access_token } = await shopper().post("/store/auth/token", login)
  for (const token of [
    access_token,
    jwt.sign({ user_id: user.id, domain: "admin" }, "supersecret"),
  ]) {
    expect(
      await new Client({ authorization: `Bearer ${token}` }).status("GET", "/admin/store"),
    ).toBe(401)
  }
})

test("preflights pass, and refusals carry CORS headers", async () => {
  const { staff } = await newStore(admin)
  const origin = "http://dashboard.test"
  const preflight = { origin, "access-control-request-method": "POST" }
  const answers = [
    await shopper().try("OPTIONS", "/admin/onboarding", undefined, preflight),
    await shopper().try("OPTIONS", "/admin/gift-cards", undefined, preflight),
    await shopper().try("GET", "/admin/onboarding", undefined, { origin }),
    await shopper().try("GET", "/admin/products", undefined, { origin }),
    await staff.try("GET", "/admin/gift-cards", undefined, { origin }),
    await staff.try("POST", "/admin/products", "{broken", { origin }),
  ]
  expect(
    answers.map(({ status, headers }) => [status, headers.get("access-control-allow-origin")]),
  ).toEqual([204, 204, 401, 401, 403, 400].map((status) => [status, origin]))
})

test("another site's page cannot write with the dashboard's cookie", async () => {
  const client = await signInWithCookie((await newStore(admin)).login)
  const from = async (origin) =>
    (await client.try("POST", "/admin/store", { name: "Mine" }, { origin })).status
  expect(await from("http://elsewhere.test")).toBe(403)
  expect([await from(client.url), await from("http://dashboard.test")]).toEqual([200, 200])
})

test("a password is reset with its token, once, in any case of the address", async () => {
  const { login } = await newStore(admin)
  await shopper().post("/admin/users/password-token", { email: login.email.toUpperCase() })
  const [{ token }] = await eventually(
    () =>
      sql("SELECT data->>'token' AS token FROM seen.event WHERE data->>'email' = $1", [
        login.email,
      ]),
    (rows) => rows.length,
  )
  const reset = (password) =>
    shopper().refusal("POST", "/admin/users/reset-password", { token, password })
  expect(await reset("short")).toBe("400 password must have 8 characters or more")
  expect(await reset("a-new-password")).toBe("200")
  expect(await reset("another-password")).toMatch(/^400 token/)
  const signIn = (password) =>
    shopper().status("POST", "/admin/auth", { email: login.email.toUpperCase(), password })
  expect([await signIn(login.password), await signIn("a-new-password")]).toEqual([401, 200])
})

test("an anonymous request leaves no session behind", async () => {
  expect((await shopper().try("GET", "/store/regions")).headers.get("set-cookie")).toBeNull()
})

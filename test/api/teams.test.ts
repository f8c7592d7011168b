import { shopper, signIn, superAdmin } from "../support/client"
import { sql } from "../support/database"
import {
  PASSWORD,
  idsOf,
  newLogin,
  newMember,
  newProduct,
  newStore,
  unique,
} from "../support/fixtures"

let admin
beforeAll(async () => (admin = await superAdmin()))

async function invite(client, user, fields = {}) {
  await client.post("/admin/invites", { user, role: "member", ...fields })
  const { invites } = await client.get("/admin/invites")
  return invites.find(({ user_email }) => user_email === user.toLowerCase())
}
const accept = ({ token }) =>
  shopper().status("POST", "/admin/invites/accept", {
    token,
    user: { first_name: "New", password: PASSWORD },
  })
const whoIs = async (email) =>
  (await (await signIn({ email, password: PASSWORD })).get("/admin/auth")).user

describe("a super-admin's new user", () => {
  test("gets a store that is ready to price and sell, named after no email address", async () => {
    const login = newLogin()
    const { user } = await admin.post("/admin/users", { ...login, role: "member" })
    const staff = await signIn(login)
    const { store } = await staff.get("/admin/store")
    expect(store).toMatchObject({
      id: user.store_id,
      name: "New store",
      status: "active",
      is_default: false,
    })
    expect(store.members).toMatchObject([{ id: user.id, role: "admin" }])
    expect(store.currencies.map(({ code }) => code)).toEqual(expect.arrayContaining(["usd", "eur"]))
    expect(store.default_sales_channel_id).toBe(
      (await admin.get("/admin/store")).store.default_sales_channel_id,
    )
    expect((await newProduct(staff, { currency: "eur" })).profiles).toMatchObject([
      { store_id: store.id },
    ])
  })

  test("joins the store that is named, or is a super-admin with null", async () => {
    const { id } = await newStore(admin)
    const create = async (store_id) =>
      (await admin.post("/admin/users", { ...newLogin(), store_id })).user
    expect(await create(id)).toMatchObject({ store_id: id, role: "member" })
    expect((await create(null)).store_id).toBeNull()
    await expect(create("")).rejects.toThrow(/400 .*store_id/)
    await expect(create("store_none")).rejects.toThrow(/404/)
  })

  test("leaves no store behind when it is refused", async () => {
    const first_name = unique("Nobody")
    expect(
      await admin.status("POST", "/admin/users", { ...newLogin(), first_name, password: "short" }),
    ).toBe(400)
    expect((await admin.get(`/admin/stores?q=${first_name}`)).count).toBe(0)
  })
})

test("staff's new users and invites are their own store's, whatever they send", async () => {
  const [a, b] = await Promise.all([newStore(admin), newStore(admin)])
  for (const store_id of [null, b.id]) {
    expect((await a.staff.post("/admin/users", { ...newLogin(), store_id })).user.store_id).toBe(
      a.id,
    )
    expect((await invite(a.staff, newLogin().email, { store_id })).store_id).toBe(a.id)
  }
  expect(await a.staff.status("POST", `/admin/users/${a.user.id}`, { store_id: null })).toBe(400)
  expect(
    await a.staff.refusal("POST", "/admin/users", {
      ...newLogin(),
      email: b.login.email.toUpperCase(),
    }),
  ).toMatch(/^400 .*already exists/)
})

test("a store with staff cannot be deleted from under them", async () => {
  const { id } = await newStore(admin)
  await expect(sql("DELETE FROM store WHERE id = $1", [id])).rejects.toThrow(/foreign key/)
})

describe("invites", () => {
  test("two stores invite one address, which joins the one that it accepts", async () => {
    const [a, b] = await Promise.all([newStore(admin), newStore(admin)])
    const { email } = newLogin()
    const fromA = await invite(a.staff, email)
    const fromB = await invite(b.staff, email.toUpperCase(), { role: "developer" })
    expect((await Promise.all([accept(fromB), accept(fromB)])).sort()).toEqual([200, 400])
    expect(await whoIs(email)).toMatchObject({ store_id: b.id, role: "developer" })
    expect(await accept(fromA)).toBe(400)
  })

  test("a token that was resent, replaced or withdrawn is dead", async () => {
    const { staff } = await newStore(admin)
    const { email } = newLogin()
    const first = await invite(staff, email, { role: "admin" })
    const second = await invite(staff, email.toUpperCase())
    await staff.post(`/admin/invites/${second.id}/resend`)
    const [third] = (await staff.get("/admin/invites")).invites
    expect([
      await accept(first),
      await accept(second),
      await accept({ token: "nonsense" }),
    ]).toEqual([400, 400, 400])
    await staff.delete(`/admin/invites/${third.id}`)
    expect(await accept(third)).toBe(400)
  })

  test("a super-admin's opens a store, joins one or makes a super-admin", async () => {
    const { id } = await newStore(admin)
    const joined = async (fields) => {
      const { email } = newLogin()
      await accept(await invite(admin, email, fields))
      return whoIs(email)
    }
    expect(await joined({})).toMatchObject({
      store_id: expect.stringMatching(/^store_/),
      role: "admin",
    })
    expect(await joined({ store_id: id })).toMatchObject({ store_id: id, role: "member" })
    expect((await joined({ store_id: null })).store_id).toBeNull()
  })
})

test.each(["member", "developer"])(
  "a %s runs the catalogue, but not the team or the profile",
  async (role) => {
    const store = await newStore(admin)
    const { staff, user } = await newMember(store, role)
    for (const attempt of [
      ["POST", "/admin/users", newLogin()],
      ["POST", `/admin/users/${store.user.id}`, { first_name: "Changed" }],
      ["POST", `/admin/users/${user.id}`, { role: "admin" }],
      ["DELETE", `/admin/users/${store.user.id}`],
      ["GET", "/admin/invites"],
      ["POST", "/admin/store", { name: "Changed" }],
      ["POST", `/admin/stores/${store.id}`, { name: "Changed" }],
      ["GET", "/admin/audit-log"],
    ]) {
      expect([attempt, await staff.status(...attempt)]).toEqual([attempt, 403])
    }
    expect(
      (await staff.post(`/admin/users/${user.id}`, { first_name: "Me", role })).user.first_name,
    ).toBe("Me")
    expect((await newProduct(staff)).store_id).toBe(store.id)
    expect(idsOf((await staff.get("/admin/users")).users)).toEqual(idsOf([store.user, user]))
  },
)

test("the last admin stays, also when two step down at once", async () => {
  const store = await newStore(admin)
  for (const client of [store.staff, admin]) {
    expect(await client.refusal("DELETE", `/admin/users/${store.user.id}`)).toMatch(
      /^400 .*last admin/,
    )
  }
  const second = await newMember(store, "admin")
  const stepDown = ({ staff, user }) =>
    staff.status("POST", `/admin/users/${user.id}`, { role: "member" })
  expect((await Promise.all([store, second].map(stepDown))).sort()).toEqual([200, 400])
})

test("an API token is long, and is set and shown only for its owner", async () => {
  const store = await newStore(admin)
  const { staff, user } = await newMember(store)
  const path = `/admin/users/${user.id}`
  const api_token = unique("a-token-that-is-long")
  expect(await staff.refusal("POST", path, { api_token: "short" })).toMatch(
    /^400 api_token must have 24/,
  )
  expect((await staff.post(path, { api_token })).user.api_token).toBe(api_token)

  for (const other of [store.staff, admin]) {
    expect(await other.status("POST", path, { api_token: `${api_token}-2` })).toBe(403)
    for (const seen of [
      path,
      `/admin/users?store_id=${store.id}`,
      `/admin/stores/${store.id}`,
      "/admin/store",
    ]) {
      expect((await other.try("GET", seen)).text).not.toContain(api_token)
    }
    for (const query of ["order=api_token", "fields=id,password_hash"]) {
      expect(await other.status("GET", `/admin/users?${query}`)).toBe(400)
    }
  }
})

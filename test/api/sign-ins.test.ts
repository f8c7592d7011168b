import { Client, shopper, signIn, signInWithCookie, superAdmin } from "../support/client"
import { migratedDatabase } from "../support/database"
import { PASSWORD, newLogin, newMember, newStore, unique } from "../support/fixtures"
import { linkIn, writtenMail } from "../support/mail"
import { ADMIN, SECRETS, startServer } from "../support/process"
import { newCustomer } from "../support/shopping"

const guest = shopper()
const password = "a-new-password"
let admin
beforeAll(async () => (admin = await superAdmin()))

const statusesOf = (clients, path) =>
  Promise.all(clients.map((client) => client.status("GET", path)))

async function mailedToken(email, subject) {
  const mail = await writtenMail(process.env.TEST_DATA_DIR, email, subject)
  return new URL(linkIn(mail)).searchParams.get("token")
}

async function shopperWithCookie(email, url) {
  const { headers } = await shopper(url).try("POST", "/store/auth", { email, password: PASSWORD })
  return new Client({ cookie: headers.get("set-cookie").split(";")[0] }, url)
}

test("a user's password reset ends their cookie, bearer token and API token", async () => {
  const { staff, user, login } = await newStore(admin)
  const api_token = unique("a-long-enough-token")
  await staff.post(`/admin/users/${user.id}`, { api_token })
  const old = [
    staff,
    await signInWithCookie(login),
    new Client({ "x-medusa-access-token": api_token }),
  ]
  expect(await statusesOf(old, "/admin/store")).toEqual([200, 200, 200])

  await guest.post("/admin/users/password-token", { email: login.email })
  const token = await mailedToken(login.email, "Reset")
  await guest.post("/admin/users/reset-password", { token, password })
  const fresh = [
    await signIn({ ...login, password }),
    await signInWithCookie({ ...login, password }),
  ]
  expect(await statusesOf([...old, ...fresh], "/admin/store")).toEqual([401, 401, 401, 200, 200])
  expect(await statusesOf(old, "/admin/auth")).toEqual([401, 401, 401])
})

test("a shopper's reset is mailed, and ends every sign-in", async () => {
  const { client, customer } = await newCustomer()
  const { email } = customer
  const old = [client, await shopperWithCookie(email)]
  await guest.post("/store/customers/password-token", { email: email.toUpperCase() })
  const token = await mailedToken(email, "Reset")
  await guest.post("/store/customers/password-reset", {
    email: email.toUpperCase(),
    token,
    password,
  })
  expect(await statusesOf(old, "/store/customers/me")).toEqual([401, 401])
  expect(await guest.status("POST", "/store/auth", { email, password })).toBe(200)
})

test.each([0, 1])(
  "a shopper's change of password ends all but the sign-in that made it (%#)",
  async (index) => {
    const { client, customer } = await newCustomer()
    const { access_token } = await guest.post("/store/auth/token", {
      email: customer.email,
      password: PASSWORD,
    })
    const clients = [
      client,
      await shopperWithCookie(customer.email),
      new Client({ authorization: `Bearer ${access_token}` }),
      await shopperWithCookie(customer.email),
    ]
    await clients[index].post("/store/customers/me", { password })
    expect(await statusesOf(clients, "/store/customers/me")).toEqual(
      clients.map((_, each) => (each === index ? 200 : 401)),
    )
  },
)

test("sessions survive a restart without Redis", async () => {
  const env = { ...SECRETS, DATABASE_URL: await migratedDatabase(), DEMO_DATA: "false" }
  let server = await startServer(env)
  try {
    const { customer } = await newCustomer(server.url)
    const [user, buyer] = [
      await signInWithCookie(ADMIN, server.url),
      await shopperWithCookie(customer.email, server.url),
    ]
    await server.stop()
    server = await startServer(env)
    user.url = buyer.url = server.url
    expect((await user.get("/admin/auth")).user.email).toBe(ADMIN.email)
    expect((await buyer.get("/store/auth")).customer.id).toBe(customer.id)
  } finally {
    await server.stop()
  }
})

test.each([
  ["removed", (staff, id) => staff.delete(`/admin/users/${id}`)],
  ["made a member", (staff, id) => staff.post(`/admin/users/${id}`, { role: "member" })],
])("what an admin set in motion ends when they are %s", async (_, dismiss) => {
  const store = await newStore(admin)
  const leaver = await newMember(store, "admin")
  const bank = (number) => ({ bank_account: { holder: "Holder", number } })
  await store.staff.post("/admin/payout-account", bank("11111"))
  await leaver.staff.post("/admin/payout-account", bank("99999"))
  await store.staff.post("/admin/invites", { user: newLogin().email, role: "admin" })
  await leaver.staff.post("/admin/invites", { user: newLogin().email, role: "admin" })
  const { invites } = await leaver.staff.get("/admin/invites")

  await dismiss(store.staff, leaver.user.id)
  const user = { first_name: "New", last_name: "User", password }
  const accept = ({ token }) => guest.status("POST", "/admin/invites/accept", { token, user })
  expect(await Promise.all(invites.map(accept))).toEqual([400, 400])
  const left = (await store.staff.get("/admin/invites")).invites
  expect(await Promise.all(left.map(accept))).toEqual([200])
  expect((await store.staff.get("/admin/payout-account")).payout_account).toMatchObject({
    ...bank("11111"),
    waits_until: null,
  })
})

test("the case of a customer's address never matters", async () => {
  const { client } = await newCustomer()
  const email = `${unique("New")}.x@Example.com`
  expect((await client.post("/store/customers/me", { email })).customer.email).toBe(
    email.toLowerCase(),
  )
  for (const typed of [email, email.toLowerCase(), email.toUpperCase()]) {
    const login = { email: typed, password: PASSWORD }
    expect(await guest.status("POST", "/store/auth/token", login)).toBe(200)
    expect((await guest.get(`/store/auth/${typed}`)).exists).toBe(true)
    expect(
      await guest.status("POST", "/store/customers", { ...login, first_name: "A", last_name: "B" }),
    ).toBe(422)
  }
})

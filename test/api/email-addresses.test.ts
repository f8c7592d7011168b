import { createHmac } from "node:crypto"
import { NormalizedEmails1797811200061 } from "../../src/migrations/1797811200061-normalized-emails"
import { normalizeEmail } from "../../src/platform/text/email-addresses"
import { sql } from "../support/database"
import { newRegion, PASSWORD, unique } from "../support/fixtures"
import { linkIn, writtenMail } from "../support/mail"
import { startMarketplace } from "../support/money"
import { SECRETS } from "../support/process"
import { buy, newSeller } from "../support/shopping"

let market, admin, region, seller
beforeAll(async () => {
  ;({ admin } = market = await startMarketplace(SECRETS))
  region = await newRegion(admin)
  seller = await newSeller(admin, region)
})
afterAll(() => market?.server.stop())

const query = (text, values = []) => sql(text, values, market.env.DATABASE_URL)
const migrate = () => new NormalizedEmails1797811200061().up({ query } as never)
const NAMES = { first_name: "A", last_name: "B" }

/** The normalised spelling of a new address, and then other spellings of it. */
function spellings() {
  const name = unique("jörg")
  const email = `${name}@bücher.example`
  return [email, `${name}@xn--bcher-kva.example`, email.normalize("NFD"), email.toUpperCase()]
}

const KINDS = {
  customer: {
    create: (login) => market.client.post("/store/customers", { ...login, ...NAMES }),
    auth: "/store/auth",
    token: "/store/customers/password-token",
    reset: "/store/customers/password-reset",
  },
  user: {
    create: (login) => admin.post("/admin/users", { ...login, role: "member" }),
    auth: "/admin/auth",
    token: "/admin/users/password-token",
    reset: "/admin/users/reset-password",
  },
}

test.each([
  ["Ann@XN--BCHER-KVA.example", "ann@bücher.example"],
  ["JO\u0308RG@Bu\u0308cher.example", "jörg@bücher.example"],
  ["STRAẞE@STRAẞE.example", "straße@straße.example"],
  ["mıke@example.com", "mıke@example.com"],
  ["ａnn@exаmple.com", "ａnn@exаmple.com"],
  ["ann@xn--example-.com", "ann@xn--example-.com"],
  ["ann@bücher.example/x", "ann@bücher.example/x"],
  ["No address", "no address"],
])("%s is stored as %s", (typed, stored) => {
  expect([normalizeEmail(typed), normalizeEmail(stored)]).toEqual([stored, stored])
})

describe.each(Object.entries(KINDS))("a %s", (kind, { create, auth, token, reset }) => {
  const signIn = async (email, password) =>
    (await market.client.try("POST", auth, { email, password })).body[kind]?.id

  test("has one account under every spelling, which a look-alike does not open", async () => {
    const [email, ...others] = spellings()
    const account = (await create({ email: others[0], password: PASSWORD }))[kind]
    expect(account.email).toBe(email)
    for (const typed of [email, ...others]) {
      expect(await signIn(typed, PASSWORD)).toBe(account.id)
      await expect(create({ email: typed, password: PASSWORD })).rejects.toThrow()
    }
    expect(await signIn(email.replace("ö", "o"), PASSWORD)).toBeUndefined()
  })

  test("whose stored address clashes with another's still signs in and resets the password", async () => {
    const [email, ...others] = spellings()
    const ids = []
    for (const [index, stored] of others.entries()) {
      const { id } = (await create({ email: spellings()[0], password: `password-${index}` }))[kind]
      await query(`UPDATE "${kind}" SET email = $2 WHERE id = $1`, [id, stored])
      ids.push(id)
    }
    await migrate()
    for (const [index, typed] of others.entries())
      expect(await signIn(typed, `password-${index}`)).toBe(ids[index])
    for (const typed of [email, ...others]) expect(await signIn(typed, "password-0")).toBe(ids[0])
    expect(await signIn(email, "password-1")).toBeUndefined()

    await market.client.post(token, { email: others[1] })
    const mail = await writtenMail(market.server.dataDir, others[1])
    const change = { token: new URL(linkIn(mail)).searchParams.get("token"), password: PASSWORD }
    expect(await market.client.status("POST", reset, { ...change, email })).not.toBe(200)
    await market.client.post(reset, { ...change, email: others[1] })
    expect([await signIn(others[1], PASSWORD), await signIn(email, "password-0")]).toEqual([
      ids[1],
      ids[0],
    ])
  })
})

test("an invite replaces one to another spelling", async () => {
  const [email, ...others] = spellings()
  for (const user of others) await seller.staff.post("/admin/invites", { user, role: "member" })
  expect((await seller.staff.get("/admin/invites")).invites).toMatchObject([{ user_email: email }])
})

test("a guest's earlier order keeps its link, and is found under every spelling", async () => {
  const [email, encoded, decomposed] = spellings()
  const order = (email) => buy(region, [[seller, 1]], { client: market.client, email })
  const [earlier, later] = [await order(spellings()[0]), await order(decomposed)]
  await query(`UPDATE "order" SET email = $2 WHERE customer_id = $1`, [
    earlier.customer_id,
    encoded,
  ])
  await query("UPDATE customer SET email = $2 WHERE id = $1", [earlier.customer_id, encoded])
  await migrate()

  const token = createHmac("sha256", SECRETS.JWT_SECRET)
    .update(`order\n${earlier.id}\n${encoded}`)
    .digest("hex")
  expect(
    await market.client.status("GET", `/store/orders/${earlier.id}/invoices?token=${token}`),
  ).toBe(200)
  const search = new URLSearchParams({ display_id: earlier.display_id, email: encoded })
  expect((await market.client.get(`/store/orders?${search}`)).order).toMatchObject({
    email,
    customer_id: later.customer_id,
  })
})

test("the two small sigmas of Greek are one letter", () => {
  const spellings = ["ΟΔΟΣ@example.com", "οδοσ@example.com", "οδος@example.com"]
  expect(new Set(spellings.map(normalizeEmail))).toEqual(new Set(["οδος@example.com"]))
})

import { shopper, signIn } from "../../support/client"
import { sql } from "../../support/database"
import { PASSWORD, eventually, newLogin, newProduct, newStore } from "../../support/fixtures"
import { writtenMail } from "../../support/mail"
import { startMarketplace } from "../../support/money"
import { ADMIN, freePort } from "../../support/process"
import { buy, refund, ship, twoSellers } from "../../support/shopping"
import { startSmtp } from "../../support/smtp"

const inbox = []
let port, smtp, market, admin

beforeAll(async () => {
  port = await freePort()
  smtp = await startSmtp(port, inbox)
  market = await startMarketplace({ SMTP_URL: `smtp://127.0.0.1:${port}` })
  ;({ admin } = market)
})
afterAll(() => Promise.all([market?.server.stop(), smtp.stop()]))

const queued = () =>
  sql(
    "SELECT attempts, due_at, error AS problem FROM markethall_outbox WHERE queue = 'mail'",
    [],
    market.env.DATABASE_URL,
  )

/** What an address has been sent, once nothing is left to send. */
async function mailFor(email) {
  await eventually(queued, (rows) => rows.every(({ due_at }) => !due_at))
  return inbox.filter(({ to }) => to.text === email)
}
const subjectsFor = async (email) => (await mailFor(email)).map(({ subject }) => subject)
const tokenIn = ({ text }, page) =>
  text.match(new RegExp(`${market.server.url}/app/${page}\\?token=(\\S+)`))[1]

test("an invite and a password reset work by their links, whatever host is claimed", async () => {
  const { staff, name } = await newStore(admin)
  const { email } = newLogin()
  const forged = { "x-forwarded-host": "elsewhere.test" }
  await staff.post("/admin/store", { invite_link_template: "http://elsewhere.test/{invite_token}" })
  await staff.ok("POST", "/admin/invites", { user: email, role: "member" }, forged)
  const [invite] = await mailFor(email)
  expect(invite.subject).toBe(`You are invited to ${name}`)
  await market.client.post("/admin/invites/accept", {
    token: tokenIn(invite, "invite"),
    user: { password: PASSWORD },
  })

  await market.client.ok("POST", "/admin/users/password-token", { email }, forged)
  const token = tokenIn((await mailFor(email))[1], "reset-password")
  expect(JSON.stringify(await admin.get("/admin/notifications"))).not.toContain(token)
  await market.client.post("/admin/users/reset-password", { token, password: "a-new-password" })
  await signIn({ email, password: "a-new-password" }, market.server.url)
})

test("an applicant hears of each decision, and their text stays text", async () => {
  const login = newLogin()
  const { store } = await market.client.post("/store/stores", {
    name: "<b>Shop</b>\nBcc: x@example.com",
    ...login,
  })
  await admin.post(`/admin/stores/${store.id}/approve`)
  const product = await newProduct(await signIn(login, market.server.url), { title: "Lamp" })
  await admin.post(`/admin/products/${product.id}/reject`, { reason: "Blurred" })
  await admin.post(`/admin/stores/${store.id}/suspend`, { reason: "<script>late</script>" })

  const name = "<b>Shop</b> Bcc: x@example.com"
  expect(await subjectsFor(login.email)).toEqual([
    `We have your application for ${name}`,
    `${name} has been approved`,
    "Lamp has been rejected",
    `${name} has been suspended`,
  ])
  expect(await subjectsFor(ADMIN.email)).toEqual([`${name} has applied to sell`])
  const { text, html } = (await mailFor(login.email)).at(-1)
  expect([
    text.includes("<script>late"),
    html.includes("<script>"),
    html.includes("&lt;script&gt;"),
  ]).toEqual([true, false, true])
})

test("a shopper gets one confirmation and a notice of each shipment and refund, a store its own news", async () => {
  const { region, a, b } = await twoSellers(admin)
  const purchase = await buy(
    region,
    [
      [a, 2],
      [b, 1],
    ],
    { client: shopper(market.server.url) },
  )
  expect((await mailFor(a.login.email))[0].text).toContain("It is not paid yet.")
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  expect((await mailFor(a.login.email))[1].text).toContain("You can ship it now.")
  await ship(a.staff, purchase.partOf(a))
  await refund(a.staff, purchase.partOf(a), 250)
  const [payout] = (await admin.post("/admin/payouts/run")).payouts
  await admin.post(`/admin/payouts/${payout.id}/mark-paid`, { reference: "BANK-1" })

  const order = `order #${purchase.display_id}`
  const isDocument = ({ subject }) => /^(Invoice|Credit note) /.test(subject)
  const mail = await eventually(
    () => mailFor(purchase.email),
    (all) => all.filter(isDocument).length === 3,
  )
  expect(mail.filter((each) => !isDocument(each))).toMatchObject([
    {
      subject: `Your ${order}`,
      text: expect.stringMatching(
        new RegExp(
          `From ${b.name}:\n\n1 × ${b.product.title} .One size.: 30.00 USD[^]*Total: 68.20 USD`,
        ),
      ),
    },
    {
      subject: `A parcel of your ${order} is on its way`,
      text: expect.stringContaining("TRACK-1"),
    },
    { subject: `A refund on your ${order}`, text: expect.stringContaining("2.50 USD") },
  ])
  expect(await subjectsFor(a.login.email)).toEqual([
    `New order #${purchase.display_id}`,
    `Order #${purchase.display_id} is paid`,
    "Your payout of 25.00 USD needs a bank account",
    "Your payout of 25.00 USD has been sent",
  ])
  expect((await mailFor(a.login.email))[0].text).not.toContain(b.product.title)
})

test("a shopper hears of a replacement's parcel too", async () => {
  const { region, a } = await twoSellers(admin)
  const purchase = await market.sell(region, [[a, 1]])
  const { id, items } = await ship(a.staff, purchase.partOf(a))
  const act = async (path, body) =>
    (await a.staff.post(`/admin/orders/${id}/claims${path}`, body)).order.claims[0]
  const claim = await act("", {
    type: "replace",
    claim_items: [{ item_id: items[0].id, quantity: 1, reason: "other" }],
    additional_items: [{ variant_id: a.variant.id, quantity: 1 }],
    shipping_methods: [{ option_id: a.option.id, price: 0 }],
  })
  const [parcel] = (await act(`/${claim.id}/fulfillments`)).fulfillments
  await act(`/${claim.id}/shipments`, { fulfillment_id: parcel.id, tracking_numbers: ["TRACK-2"] })
  expect(
    (await mailFor(purchase.email)).findLast(({ subject }) => !subject.startsWith("Invoice")),
  ).toMatchObject({
    subject: `A parcel of your order #${purchase.display_id} is on its way`,
    text: expect.stringContaining("TRACK-2"),
  })
})

test("an outage fails no request and loses no message, and a dead address holds up no other", async () => {
  const { staff } = await newStore(admin)
  const { email } = newLogin()
  await smtp.stop()
  for (const user of ["gone@example.com", email])
    await staff.post("/admin/invites", { user, role: "member" })
  await eventually(queued, (rows) => rows.length === 2 && rows.every(({ problem }) => problem))
  smtp = await startSmtp(port, inbox)
  expect(await mailFor(email)).toHaveLength(1)
  expect(await queued()).toMatchObject([
    { due_at: null, problem: expect.stringContaining("No such user") },
  ])
})

test("without SMTP_URL, mail is written to DATA_DIR", async () => {
  const { email } = newLogin()
  await shopper().post("/store/stores", { name: "Applicant", email, password: PASSWORD })
  expect(await writtenMail(process.env.TEST_DATA_DIR, email)).toContain("We have your application")
})

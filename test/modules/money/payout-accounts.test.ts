import { sql } from "../../support/database"
import { newMember, newStore } from "../../support/fixtures"
import { writtenMail } from "../../support/mail"
import { credit, startMarketplace } from "../../support/money"

let market, admin, store
beforeAll(async () => ({ admin } = market = await startMarketplace()))
afterAll(() => market?.server.stop())
beforeEach(async () => {
  store = await newStore(admin)
  await credit(admin, store, 900)
  await setBank("11111111")
})

async function setBank(number) {
  const bank_account = number && { holder: "Holder", number }
  return (await store.staff.post("/admin/payout-account", { bank_account })).payout_account
}
const run = () => admin.post("/admin/payouts/run", { store_id: store.id })
const WAITS = { payouts: [], skipped: [{ problem: expect.stringContaining("was changed") }] }
const PAID = { payouts: [{ amount: 900, destination: { number: "22222222" } }] }

test("a changed account is mailed to all of the store's admins, and waits three days", async () => {
  const other = await newMember(store, "admin")
  const { waits_until } = await setBank("22222222")
  expect((new Date(waits_until) - Date.now()) / 86_400_000).toBeCloseTo(3)
  expect(
    await writtenMail(market.server.dataDir, other.login.email, "The payout account"),
  ).toContain(store.name)
  expect(await run()).toMatchObject(WAITS)

  await sql(
    "UPDATE payout_account SET waits_until = now() - interval '1 s'",
    [],
    market.env.DATABASE_URL,
  )
  expect(await run()).toMatchObject(PAID)
})

test("removing the account first does not spare the wait", async () => {
  await setBank(null)
  await setBank("22222222")
  expect(await run()).toMatchObject(WAITS)
})

test("a super-admin confirms the change that they saw, and staff cannot", async () => {
  const seen = await setBank("33333333")
  const { waits_until } = await setBank("22222222")
  const confirm = (client, body) =>
    client.status("POST", "/admin/payout-account/confirm", { store_id: store.id, ...body })
  expect((await admin.get("/admin/overview")).overview.notices.items.map(({ id }) => id)).toContain(
    store.id,
  )
  expect(await confirm(store.staff)).toBe(403)
  expect(await confirm(admin, { waits_until: seen.waits_until })).toBe(409)
  expect(await confirm(admin, { waits_until })).toBe(200)
  expect(await run()).toMatchObject(PAID)
})

test("a member gets the account from no route or file", async () => {
  const { staff } = await newMember(store)
  const [{ id }] = (await run()).payouts
  const paths = [
    "payout-account",
    "payouts",
    `payouts/${id}`,
    "payouts/export",
    "ledger",
    "ledger/statement",
    "audit-log",
    "overview",
    "store",
  ]
  const answers = await Promise.all(paths.map((path) => staff.try("GET", `/admin/${path}`)))
  expect(answers[2].body.payout.amount).toBe(900)
  expect(answers.map(({ text }) => text).join()).not.toContain("11111111")
  expect((await store.staff.get(`/admin/payouts/${id}`)).payout.destination.number).toBe("11111111")
})

import { sql } from "../../support/database"
import { newStore } from "../../support/fixtures"
import { credit, payoutsOf, startMarketplace } from "../../support/money"

const IBAN = "DE89370400440532013000"
const WRONG_IBAN = "DE89370400440532013001"

let market, admin, store
beforeAll(async () => ({ admin } = market = await startMarketplace()))
afterAll(() => market?.server.stop())
beforeEach(async () => {
  store = await newStore(admin)
  await credit(admin, store, 900)
})

const setBank = (fields) =>
  store.staff.refusal("POST", "/admin/payout-account", {
    bank_account: { holder: "Holder", ...fields },
  })
const storeUnchecked = async (fields) => {
  await setBank({ number: "1" })
  await sql(
    "UPDATE payout_account SET bank_account = bank_account || $2 WHERE store_id = $1",
    [store.id, fields],
    market.env.DATABASE_URL,
  )
}
const run = async () => (await admin.post("/admin/payouts/run", { store_id: store.id })).payouts[0]
const rowOf = async ({ id }) =>
  (await admin.get("/admin/payouts/export"))
    .split("\r\n")
    .find((row) => row.startsWith(id))
    ?.replace(`${id},${store.name},Holder,`, "")

test.each(["0012345678", "123456789012345678", IBAN, "de89 3704 0044 0532 0130 00", "12-3456/7"])(
  "the account %s is written as it is",
  async (number) => {
    expect(await setBank({ number, bank_code: "00123" })).toBe("200")
    expect(await rowOf(await run())).toBe(`${number},00123,USD,9.00`)
  },
)

test("a wrong IBAN, and what is no account number, are refused", async () => {
  for (const number of [
    WRONG_IBAN,
    " de89 3704\u00a00044 0532 0130 01",
    "DE89-3704-0044-0532-0130-01",
    "IBAN DE89370400440532013001",
    IBAN.slice(0, -1),
  ])
    expect(await setBank({ number })).toMatch(/^400 bank_account.number .*IBAN/)
  for (const number of ["=1+1", "-1", "1,=cmd", "'001"])
    expect(await setBank({ number })).toMatch(/^400 bank_account.number/)
  expect(await setBank({ number: "1", bank_code: "@SUM(1)" })).toMatch(
    /^400 bank_account.bank_code/,
  )
})

test("a stored formula stays text, and may be sent back", async () => {
  await storeUnchecked({ number: "=1+1", bank_code: "@A1" })
  expect(await setBank({ number: "=1+1", bank_code: "@A1" })).toBe("200")
  expect(await rowOf(await run())).toBe("'=1+1,'@A1,USD,9.00")
})

test("a payout to a stored wrong IBAN says so, and enters the file once that is corrected", async () => {
  await storeUnchecked({ number: WRONG_IBAN })
  const payout = await run()
  expect(await rowOf(payout)).toBeUndefined()
  expect(await payoutsOf(store)).toMatchObject([{ problem: expect.stringContaining("IBAN") }])

  await setBank({ number: IBAN })
  expect(await rowOf(payout)).toBeUndefined()
  await admin.post("/admin/payout-account/confirm", { store_id: store.id })
  expect(await rowOf(payout)).toBe(`${IBAN},,USD,9.00`)
})

test("with only_if_payable, a payout that is not in the bank file is not marked", async () => {
  const { id } = await run()
  const mark = (more) =>
    admin.refusal("POST", `/admin/payouts/${id}/mark-paid`, { reference: "B-1", ...more })
  expect(await mark({ only_if_payable: true })).toBe("409 The store has given no bank account")
  await setBank({ number: "1" })
  await admin.post(`/admin/stores/${store.id}/suspend`)
  expect(await mark({ only_if_payable: true })).toBe("409 The payout is held")
  expect(await payoutsOf(store)).toMatchObject([{ status: "pending" }])
  expect([await mark(), await mark({ only_if_payable: true })]).toEqual(["200", "200"])
})

import { click, launchBrowser, openDashboard, see } from "../support/browser"
import { newStore } from "../support/fixtures"
import { credit, payoutsOf, startMarketplace } from "../support/money"
import { ADMIN } from "../support/process"

let market, browser
beforeAll(
  async () => ([market, browser] = await Promise.all([startMarketplace(), launchBrowser()])),
)
afterAll(() => Promise.all([browser?.close(), market?.server.stop()]))

test("Mark selected paid leaves out what is held or has no account, unless it is ticked by name", async () => {
  const { admin, server } = market
  const stores = []
  for (const name of ["Ready", "Held", "No Account", "Paid In Cash", "Held Later"]) {
    const store = await newStore(admin, name)
    await credit(admin, store, 900)
    if (/Ready|Held/.test(name))
      await store.staff.post("/admin/payout-account", {
        bank_account: { holder: "H", number: "1" },
      })
    stores.push(store)
  }
  await admin.post("/admin/payouts/run")
  await admin.post(`/admin/stores/${stores[1].id}/suspend`)

  const page = await openDashboard(browser, ADMIN, server.url)
  await page.goto(`${server.url}/app/a/payouts`)
  await page.getByLabel("Select all").check()
  await click(page, "Mark selected paid")
  const dialog = page.getByRole("dialog")
  await dialog.getByLabel(/Paid In Cash/).check()
  await dialog.getByLabel("Bank reference").fill("BANK-1")
  await admin.post(`/admin/stores/${stores[4].id}/suspend`)
  await click(dialog, "Mark selected paid")
  await see(dialog, "2 of 3 went through")

  const statuses = await Promise.all(
    stores.map(async (store) => (await payoutsOf(store))[0].status),
  )
  expect(statuses).toEqual(["paid", "pending", "pending", "paid", "pending"])
})

test("nor does it mark a payout that was made after the bank file", async () => {
  const { admin, server } = market
  const newPayout = async (name) => {
    const store = await newStore(admin, name)
    await credit(admin, store, 900)
    await store.staff.post("/admin/payout-account", { bank_account: { holder: "H", number: "1" } })
    await admin.post("/admin/payouts/run", { store_id: store.id })
    return store
  }
  const inFile = await newPayout("In The File")
  expect(await admin.status("GET", "/admin/payouts/export")).toBe(200)
  const late = await newPayout("Made Later")

  const page = await openDashboard(browser, ADMIN, server.url)
  await page.goto(`${server.url}/app/a/payouts`)
  await page.getByLabel("Select all").check()
  await click(page, "Mark selected paid")
  const dialog = page.getByRole("dialog")
  await see(dialog, "It has not been exported")
  await dialog.getByLabel("Bank reference").fill("BANK-2")
  await click(dialog, "Mark selected paid")
  await dialog.waitFor({ state: "hidden" })
  expect([(await payoutsOf(inFile))[0].status, (await payoutsOf(late))[0].status]).toEqual([
    "paid",
    "pending",
  ])
})

import { calendarIn } from "../../src/platform/language/calendar"
import { act, launchBrowser, openDashboard, see } from "../support/browser"
import { shopper, superAdmin } from "../support/client"
import { sql } from "../support/database"
import { importFile, newRegion, newStore } from "../support/fixtures"
import { startMarketplace } from "../support/money"
import { buy, newSeller } from "../support/shopping"

let admin, region
beforeAll(async () => {
  admin = await superAdmin()
  region = await newRegion(admin)
})

async function sellerIn(time_zone) {
  const seller = await newSeller(admin, region)
  await seller.staff.post(`/admin/stores/${seller.id}`, { time_zone })
  return seller
}

test("a store has the marketplace's zone until it chooses its own", async () => {
  const market = await startMarketplace()
  try {
    const [follower, chooser] = [await newStore(market.admin), await newStore(market.admin)]
    const zoneOf = async ({ id, staff }) => (await staff.get(`/admin/stores/${id}`)).store.time_zone
    expect(await zoneOf(follower)).toBe("UTC")
    await chooser.staff.post(`/admin/stores/${chooser.id}`, { time_zone: "Asia/Tokyo" })

    const { marketplace } = await market.admin.post("/admin/marketplace", {
      time_zone: "Europe/Berlin",
    })
    expect(marketplace.time_zone).toBe("Europe/Berlin")
    const stores = [follower, chooser, await newStore(market.admin)]
    expect(await Promise.all(stores.map(zoneOf))).toEqual([
      "Europe/Berlin",
      "Asia/Tokyo",
      "Europe/Berlin",
    ])

    await chooser.staff.post(`/admin/stores/${chooser.id}`, { time_zone: null })
    expect(await zoneOf(chooser)).toBe("Europe/Berlin")
    expect(await market.admin.refusal("POST", "/admin/marketplace", { time_zone: "CET" })).toMatch(
      /^400.*IANA name/,
    )
  } finally {
    await market.server.stop()
  }
})

test("a break ends on the day that the vendor picked, wherever the browser is", async () => {
  const seller = await sellerIn("Europe/Berlin")
  const browser = await launchBrowser()
  try {
    const page = await openDashboard(browser, seller.login, undefined, {
      timezoneId: "America/Los_Angeles",
    })
    await page.goto("/app/a/settings/store-profile")
    await act(page, "Take a break", { "Selling again on": "2099-01-10" })
    await see(page, "10 Jan 2099")
    const { store } = await shopper().get(`/store/stores/${seller.id}`)
    expect(store).toMatchObject({
      away_until: "2099-01-09T23:00:00.000Z",
      time_zone: "Europe/Berlin",
    })
    await page.goto(`/stores/${store.handle}`)
    await see(page, "Jan 10, 2099")
  } finally {
    await browser.close()
  }
  const { cart } = await shopper().post("/store/carts", { region_id: region.id })
  const line = { variant_id: seller.variant.id, quantity: 1 }
  expect(await shopper().refusal("POST", `/store/carts/${cart.id}/line-items`, line)).toContain(
    "away until 2099-01-10",
  )
})

test("reports, statements and documents count a store's days", async () => {
  const seller = await sellerIn("Pacific/Auckland")
  const { staff } = seller
  const purchase = await buy(region, [[seller, 1]])
  const order = purchase.partOf(seller)
  // In Auckland, this is the morning of 1 March.
  const instant = "2026-02-28T20:00:00Z"
  await sql(`UPDATE "order" SET created_at = $2 WHERE id = $1`, [order.id, instant])
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  const { today } = calendarIn("Pacific/Auckland")

  const { currencies } = await staff.get("/admin/overview?days=1").then(({ overview }) => overview)
  expect(currencies[0].days).toMatchObject([{ date: today(), gross_sales: 1650 }])
  expect(await staff.get(`/admin/orders/${order.id}/packing-slip`)).toContain("2026-03-01")
  const invoice = await staff.get(`/admin/orders/${order.id}/invoice`)
  expect(invoice).toContain("2026-03-01")
  await staff.post(`/admin/stores/${seller.id}`, { time_zone: "Pacific/Honolulu" })
  expect(await staff.get(`/admin/orders/${order.id}/invoice`)).toBe(invoice)
  await staff.post(`/admin/stores/${seller.id}`, { time_zone: "Pacific/Auckland" })

  await sql(`SET session_replication_role = replica;
    UPDATE ledger_entry SET created_at = '${instant}' WHERE order_id = '${order.id}'`)
  const rowsOf = async (client, query) =>
    (await client.get(`/admin/reports/tax?${query}`)).rows.filter(
      ({ store_id }) => store_id === seller.id,
    ).length
  expect([await rowsOf(staff, "month=2026-02"), await rowsOf(staff, "month=2026-03")]).toEqual([
    0, 1,
  ])
  expect(await rowsOf(admin, `month=2026-03&store_id=${seller.id}`)).toBe(1)
  expect(await rowsOf(admin, "month=2026-02")).toBe(1)

  const statement = (period) => staff.get(`/admin/ledger/statement?${period}`)
  expect(await statement("from=2026-03-01&to=2026-03-02")).toContain(
    "2026-03-01T09:00:00.000+13:00,sale",
  )
  expect(await statement("from=2026-02-28&to=2026-03-01")).not.toContain(",sale")
  expect(await statement("from=2026-02-28T00:00:00Z&to=2026-03-01T00:00:00Z")).toContain(",sale")
})

test("an order is late once its last day has ended for the store", async () => {
  const seller = await sellerIn("Asia/Tokyo")
  await seller.staff.post(`/admin/stores/${seller.id}`, { processing_days: 1 })
  const purchase = await buy(region, [[seller, 1]])
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  const { today, startOfDay } = calendarIn("Asia/Tokyo")
  const yesterday = startOfDay(today()).getTime() - 86_400_000
  async function isLateIfPlacedAt(time) {
    await sql(`UPDATE "order" SET created_at = $2 WHERE id = $1`, [
      purchase.partOf(seller).id,
      new Date(time),
    ])
    return (await seller.staff.get("/admin/orders?queue=late")).count === 1
  }
  expect([await isLateIfPlacedAt(yesterday), await isLateIfPlacedAt(yesterday - 1)]).toEqual([
    false,
    true,
  ])
})

test("an imported sale runs for the store's days", async () => {
  const seller = await sellerIn("America/New_York")
  await importFile(
    seller.staff,
    "ID,Type,SKU,Name,Published,Date sale price starts,Date sale price ends,Sale price,Regular price\n" +
      "1,simple,,Tray,1,2099-07-01,2099-07-02,15,20",
  )
  const { price_lists } = await seller.staff.get("/admin/price-lists")
  expect(price_lists).toMatchObject([
    { starts_at: "2099-07-01T04:00:00.000Z", ends_at: "2099-07-03T03:59:59.000Z" },
  ])
})

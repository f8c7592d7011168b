import {
  act,
  barriersOn,
  card,
  click,
  follow,
  launchBrowser,
  openDashboard,
  see,
  settle,
} from "../support/browser"
import { superAdmin } from "../support/client"
import { newRegion } from "../support/fixtures"
import { ADMIN } from "../support/process"
import { paidPurchase, regionWithAddress, shirtSeller } from "../support/sales"
import { newSeller, orderOf, stockOf } from "../support/shopping"

let admin, browser, region, address, seller, other, vendor, operator
beforeAll(async () => {
  ;[admin, browser] = await Promise.all([superAdmin(), launchBrowser()])
  ;({ region, address } = await regionWithAddress(admin, "lv", "LV-1050"))
  ;[seller, other] = await Promise.all([shirtSeller(admin, region), newSeller(admin, region)])
  ;[vendor, operator] = await Promise.all([
    openDashboard(browser, seller.login),
    openDashboard(browser, ADMIN),
  ])
})
afterAll(() => browser?.close())

const sell = (lines, shipping_address = address) =>
  paidPurchase(admin, region, lines, { shipping_address })

async function expectAccessible(page, name) {
  for (const width of [390, 1280]) {
    await page.setViewportSize({ width, height: 900 })
    await settle(page)
    await page.evaluate(() => Promise.all(document.getAnimations().map(({ finished }) => finished)))
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}-${width}.png` })
    expect(await barriersOn(page)).toEqual([])
  }
}

test("a vendor replaces M by L, and ships the replacement in bulk beside an order with no address", async () => {
  const purchase = await sell([[seller, 2]])
  const order = purchase.partOf(seller)
  const unaddressed = (await sell([[seller, 1]], { first_name: "Ada" })).partOf(seller)
  await seller.staff.post(`/admin/orders/${order.id}/ship`)
  await vendor.goto(`/app/a/orders/${order.id}`)
  await see(vendor, `Order #${purchase.display_id}`)
  await click(vendor, "Make a claim")
  const dialog = vendor.getByRole("dialog")
  await dialog.getByLabel("Replace Shirt (M) with").selectOption({ label: "L (1 in stock)" })
  await click(dialog, "Make a claim")
  await see(dialog, "Shirt (L) has 1 in stock, and the replacement needs 2")
  await expectAccessible(vendor, "claim")
  await dialog.getByLabel("Shirt (M)", { exact: true }).fill("1")
  await click(dialog, "Make a claim")
  await see(card(vendor, "History"), /1 × Shirt \(L\)\s+In place of: 1 × Shirt \(M\)/)

  await vendor.goto(`/app/a/orders/${unaddressed.id}`)
  await see(vendor, "The street is missing.")
  await expectAccessible(vendor, "order")
  await vendor.goto("/app/a/orders")
  await see(vendor, "Replacement to ship")
  await see(vendor, "No usable address")
  await vendor.getByLabel("Select all").check()
  await expectAccessible(vendor, "list")
  const slips = await vendor.getByRole("link", { name: "Print packing slips" }).getAttribute("href")
  expect((await seller.staff.get(slips)).match(/<h1>/g)).toHaveLength(2)
  await act(vendor, "Ship")
  await see(vendor, "No order is waiting.")
})

test("a vendor sees a return's refund first, and leaves the goods out of stock", async () => {
  const order = (await sell([[seller, 2]])).partOf(seller)
  await seller.staff.post(`/admin/orders/${order.id}/ship`)
  await seller.staff.post(`/admin/orders/${order.id}/return`, {
    items: [{ item_id: order.items[0].id, quantity: 2 }],
  })
  const stock = await stockOf(seller)
  await vendor.goto(`/app/a/orders/${order.id}`)
  await click(vendor, "Receive")
  const dialog = vendor.getByRole("dialog")
  await see(dialog, "The shopper is refunded $22.00.")
  await dialog.getByLabel("Shirt (M)").fill("1")
  await see(dialog, "The shopper is refunded $11.00.")
  await dialog.getByLabel("Put the goods back in stock").uncheck()
  await expectAccessible(vendor, "receive")
  await click(dialog, "Receive")
  await see(vendor, "The goods were not put back in stock.")
  expect([(await orderOf(admin, order)).refunded_total, await stockOf(seller)]).toEqual([
    1100,
    stock,
  ])
})

test("the operator sees a refund's split first, and corrects an address", async () => {
  const purchase = await sell([
    [seller, 1],
    [other, 1],
  ])
  await operator.goto(`/app/a/orders/${purchase.id}`)
  await click(operator, "Refund")
  const dialog = operator.getByRole("dialog")
  await dialog.getByLabel("Amount (USD)").fill("99")
  await click(dialog, "Refund")
  await see(dialog, "At most $33.00 of this order can still be refunded.")
  expect(await dialog.getByLabel("Amount (USD)").getAttribute("aria-invalid")).toBe("true")
  await dialog.getByLabel("Amount (USD)").fill("10")
  await see(dialog, other.name)
  expect(await dialog.getByText("$5.00").count()).toBe(2)
  await expectAccessible(operator, "refund")
  await click(dialog, "Refund")
  await see(operator, "Refunded $10.00")

  await click(card(operator, "Shopper"), "Edit")
  const delivery = dialog.getByRole("group", { name: "Delivery address" })
  await delivery.getByLabel("Street").fill("")
  await click(dialog, "Save")
  await see(delivery, "The address needs this part.")
  await expectAccessible(operator, "address")
  await delivery.getByLabel("Street").fill("2 New Street")
  await click(dialog, "Save")
  await see(card(operator, "History"), "Delivery address changed")
  await expectAccessible(operator, "purchase")
})

test("a vendor reads a customer, and the operator edits one and reaches the groups", async () => {
  const { email, display_id } = await sell([
    [seller, 1],
    [other, 1],
  ])
  for (const [name, page] of Object.entries({ vendor, operator })) {
    await page.goto(`/app/a/customers?q=${email}`)
    await see(page.getByRole("row", { name: email }), /^1$/)
    await expectAccessible(page, `customers-${name}`)
    await follow(page, email)
    await see(card(page, "Orders"), `#${display_id}`)
    await expectAccessible(page, `customer-${name}`)
  }
  expect(await vendor.getByRole("button", { name: "Edit" }).count()).toBe(0)
  await act(operator, "Edit", { "First name": "Grace", "Last name": "Hopper" })
  await see(operator, "Grace Hopper")
  await follow(operator, "Back to customers")
  await follow(operator, "Customer groups")
  await see(operator, "New group")
})

test("unsent goods leave the order when their return is received, as the dialogs say", async () => {
  const order = (await sell([[other, 3]])).partOf(other)
  const dialog = operator.getByRole("dialog")
  await operator.goto(`/app/a/orders/${order.id}`)
  await click(operator, "Open a return")
  await see(dialog, /open a return and then choose Receive/)
  await dialog.getByLabel(order.items[0].title).fill("1")
  await click(dialog, "Open a return")
  await see(operator, "Return requested")
  await click(operator, "Ship")
  await see(dialog, /A return is open for/)
  await operator.keyboard.press("Escape")
  await act(operator, "Receive")
  await see(operator, "Return received")
  await click(operator, "Ship")
  await see(dialog, "Up to 2.")
})

test("an order whose prices include tax is shown as its shopper saw it", async () => {
  const market = await newRegion(admin, { tax_rate: 25, includes_tax: true })
  const store = await newSeller(admin, market)
  await store.staff.post("/admin/variants/bulk", {
    variants: [{ id: store.variant.id, prices: [{ region_id: market.id, amount: 1905 }] }],
  })
  const order = (await paidPurchase(admin, market, [[store, 2]])).partOf(store)
  await operator.goto(`/app/a/orders/${order.id}`)
  const items = card(operator, "Items")
  await see(items.getByRole("table"), "$38.10")
  const amounts = (await items.locator("dd").allTextContents()).map((text) =>
    Number(text.replace(/\D/g, "")),
  )
  expect(await items.locator("dt").allTextContents()).toEqual([
    "Goods",
    "Shipping",
    "Total paid",
    "Of which tax",
  ])
  const { total, tax_total } = await orderOf(admin, order)
  expect(amounts).toEqual([3810, total - 3810, total, tax_total])
})

test("a vendor prices shipping by weight", async () => {
  await vendor.goto("/app/a/settings/shipping")
  await click(card(vendor, region.name), "Edit")
  const dialog = vendor.getByRole("dialog")
  await dialog.getByLabel("Priced by").selectOption("weight")
  await click(dialog, "Add a band")
  for (const [index, [weight, price]] of [
    ["0.5", "4"],
    ["0.4", "7"],
    ["", "15"],
  ].entries()) {
    const band = dialog.getByRole("group", { name: `Band ${index + 1}` })
    await band.getByLabel("Up to (kg)").fill(weight)
    await band.getByLabel("Price (USD)").fill(price)
  }
  await click(dialog, "Save")
  await see(dialog, "Enter a weight above 500 g.")
  await expectAccessible(vendor, "bands")
  await dialog.getByLabel("Up to (kg)").nth(1).fill("2")
  await click(dialog, "Save")
  await see(vendor, /\$4.00 up to 500 g\s+\$7.00 up to 2 kg\s+\$15.00 above 2 kg/)

  await click(card(vendor, region.name), "Edit")
  await dialog.getByLabel("Up to (kg)").nth(2).fill("5")
  await click(dialog, "Save")
  await see(vendor, "weighing up to 5 kg")
  await click(card(vendor, region.name), "Add option")
  await dialog.getByLabel("Name").fill("Back")
  await dialog.getByLabel("Price (USD)").fill("3")
  await dialog.getByLabel(/is for returns/).check()
  await click(dialog, "Save")
  await see(vendor, "Back (for returns)")
})

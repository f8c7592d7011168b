import { once } from "node:events"
import http from "node:http"
import { Client } from "pg"
import { act, click, goTo, launchBrowser, openDashboard, openPage, see } from "../support/browser"
import { eventually, newRegion } from "../support/fixtures"
import { startMarketplace } from "../support/money"
import { newSeller, orderOf, ship, stockOf } from "../support/shopping"

let market, admin, client, browser, proxy, url, region
/** The writes whose answers are lost, after the server has given them. */
let lost
const keys = []

beforeAll(async () => {
  ;[market, browser] = await Promise.all([startMarketplace(), launchBrowser()])
  ;({ admin, client } = market)
  region = await newRegion(admin, { countries: ["us"] })
  proxy = http.createServer((req, res) => {
    const { method, headers } = req
    if (method !== "GET") keys.push([method, req.url, headers["idempotency-key"]])
    const onward = http.request(market.server.url + req.url, { method, headers }, (answer) => {
      if (method === "GET" || !lost?.test(req.url))
        return answer.pipe(res.writeHead(answer.statusCode, answer.headers))
      answer.resume().on("end", () => req.socket.destroy())
    })
    req.pipe(onward)
  })
  await once(proxy.listen(0, "127.0.0.1"), "listening")
  url = `http://localhost:${proxy.address().port}`
})
afterEach(() => (lost = undefined))
afterAll(async () => {
  await browser?.close()
  proxy?.close()
  await market?.server.stop()
})

async function shippedOrder() {
  const seller = await newSeller(admin, region)
  const purchase = await market.sell(region, [[seller, 3]])
  await ship(seller.staff, purchase.partOf(seller))
  const { token } = await client.get(`/store/orders/cart/${purchase.cart_id}/token`)
  return {
    seller,
    purchase,
    order: purchase.partOf(seller),
    link: `/orders/${purchase.id}?token=${token}`,
  }
}

const NO_ANSWER = /answer did not arrive|Network Error/

test("a refund whose answer is lost is made once, however often it is pressed; the next one is made too", async () => {
  const { seller, order } = await shippedOrder()
  const refunded = async () => (await orderOf(admin, order)).refunded_total
  const page = await openDashboard(browser, seller.login, url)
  await page.goto(`/app/a/orders/${order.id}`)
  await click(page, "Refund")
  const dialog = page.getByRole("dialog")
  await dialog.getByLabel("Amount (USD)").fill("5")
  lost = /refund$/
  await dialog.locator("button[type=submit]").click()
  await see(dialog, NO_ANSWER)
  expect(await refunded()).toBe(500)

  lost = undefined
  await dialog.locator("button[type=submit]").click()
  await dialog.waitFor({ state: "detached" })
  expect(await refunded()).toBe(500)
  await act(page, "Refund", { "Amount (USD)": "5" })
  expect(await refunded()).toBe(1000)
})

test("a stock edit from 3 to 13 whose answer is lost leaves 13, and is not confirmed until it is known", async () => {
  const seller = await newSeller(admin, region, { stock: 2 })
  const page = await openDashboard(browser, seller.login, url)
  await goTo(page, "Prices and stock")
  await page.getByLabel(/^Stock of/).fill("3")
  await click(page, "Save changes")
  await see(page, "Your changes are saved.")

  await page.getByLabel(/^Stock of/).fill("13")
  lost = /bulk$/
  await click(page, "Save changes")
  await see(page, NO_ANSWER)
  expect([await stockOf(seller), await page.getByText("are saved.").count()]).toEqual([13, 0])
  lost = undefined
  await click(page, "Save changes")
  await see(page, "Your changes are saved.")
  expect(await stockOf(seller)).toBe(13)
})

test("a form that uploads and then saves makes one product, and every write has a key", async () => {
  const seller = await newSeller(admin, region)
  const page = await openDashboard(browser, seller.login, url)
  keys.length = 0
  await goTo(page, "Products")
  await click(page, "New product")
  await page.getByLabel("Title", { exact: true }).fill("Made once")
  await page
    .getByLabel(/^Price.* of This product/)
    .first()
    .fill("5")
  const buffer = Buffer.from("R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7", "base64")
  await page
    .getByLabel("Add pictures")
    .setInputFiles({ name: "a.gif", mimeType: "image/gif", buffer })
  lost = /product-forms$/
  await click(page, "Save")
  await see(page, NO_ANSWER)
  lost = undefined
  await click(page, "Save")
  await page.waitForURL("**/a/products/prod_*")
  expect((await seller.staff.get("/admin/products?q=Made")).products).toHaveLength(1)

  lost = /auth$/
  await click(page, "Sign out")
  await see(page, "You may still be signed in.")
  expect(keys.filter(([, , key]) => !key)).toEqual([])
  expect(keys.map(([method]) => method)).toContain("DELETE")
})

describe("the shop, without script", () => {
  const openShop = () => openPage(browser, url, { javaScriptEnabled: false })

  /** The browser shows its own error page, where reloading sends the form again. */
  async function sendTwice(page, button, path) {
    lost = path
    await click(page, button)
    await eventually(() => page.url().startsWith("chrome-error:"))
    lost = undefined
    await page.reload()
  }

  test("the return form, sent twice, makes one return, and a second one with the same entries another", async () => {
    const [{ order, link }, page] = [await shippedOrder(), await openShop()]
    await page.goto(link)
    await page.getByText("Return items").click()
    await sendTwice(page, "Ask for a return", /^\/orders/)
    await see(page, "The store has your return request")
    expect((await orderOf(admin, order)).returns).toHaveLength(1)

    await page.getByText("Return items").click()
    await click(page, "Ask for a return")
    await eventually(async () => (await orderOf(admin, order)).returns.length === 2)
  })

  test("a cached product page adds once for each click whose answer arrived, and for each shopper", async () => {
    const { product } = await newSeller(admin, region)
    const pages = [await openShop(), await openShop()]
    const quantity = (page) => page.locator("[name^=quantity]").inputValue()
    for (const page of [...pages, ...pages]) {
      await page.goto(`/products/${product.handle}`)
      await click(page, "Add to cart")
      await see(page, "Added to your cart.")
    }
    await pages[0].goto(`/products/${product.handle}`)
    await sendTwice(pages[0], "Add to cart", /^\/products/)
    await see(pages[0], "Added to your cart.")
    expect([await quantity(pages[0]), await quantity(pages[1])]).toEqual(["3", "2"])
  })

  test("a return that runs into a lock is not confirmed, and can be sent again", async () => {
    const [{ purchase, order, link }, page] = [await shippedOrder(), await openShop()]
    await page.goto(link)
    await page.getByText("Return items").click()
    const holder = new Client({ connectionString: market.env.DATABASE_URL })
    await holder.connect()
    await holder.query("BEGIN")
    await holder.query(`SELECT 1 FROM "order" WHERE id = $1 FOR UPDATE`, [purchase.id])
    await page
      .getByRole("button", { name: "Ask for a return" })
      .click({ timeout: 90_000 })
      .finally(() => holder.end())
    expect(await page.locator("main").innerText()).toContain("We are busy")
    expect((await orderOf(admin, order)).returns).toEqual([])
    await click(page, "Ask for a return")
    await see(page, "The store has your return request")
    expect((await orderOf(admin, order)).returns).toHaveLength(1)
  })
})

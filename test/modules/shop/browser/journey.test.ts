import {
  barriersOn,
  card,
  click,
  follow,
  launchBrowser,
  openPage,
  see,
  settle,
} from "../../../support/browser"
import { startCardMarket } from "../../../support/card-sales"
import { newLogin, newRegion, newShippingOption } from "../../../support/fixtures"
import { linkIn } from "../../../support/mail"
import { fillCheckout } from "../../../support/shop"
import { newSeller, orderOf, setPrices } from "../../../support/shopping"

let market, browser, url, region, a, b

/** Stands in for Stripe.js. The card "declined" fails, and "3ds" goes to a bank's page and back. */
const STRIPE_JS = `window.Stripe = (key) => ({
  elements: ({ clientSecret }) => ({
    clientSecret,
    create: () => ({ mount: (at) => (document.querySelector(at).innerHTML = '<input aria-label="Card number" id="card">') }),
  }),
  async confirmPayment({ elements, confirmParams }) {
    const card = document.getElementById("card").value
    if (key !== "pk_test_standin" || card === "declined") return { error: { message: "Your card was declined." } }
    if (card === "3ds") location = "https://hooks.stripe.com/3ds?" + new URLSearchParams({ secret: elements.clientSecret, back: confirmParams.return_url })
    else location = await confirmAtStripe(elements.clientSecret).then(() => confirmParams.return_url + "?redirect_status=succeeded")
    return new Promise(() => {})
  },
})`

beforeAll(async () => {
  ;[market, browser] = await Promise.all([startCardMarket(), launchBrowser()])
  url = market.server.url
  region = await newRegion(market.admin, {
    countries: ["us"],
    payment_providers: ["manual", "stripe"],
  })
  a = await newSeller(market.admin, region, { title: "Speckled Mug", price: 1000, shipping: 500 })
  b = await newSeller(market.admin, region, {
    title: `Walnut Board ${"with a very long name ".repeat(8)}`.trim(),
    price: 3000,
    shipping: 700,
  })
  await newShippingOption(a.staff, region, 1500, { name: "Express" })
  await market.admin.post("/admin/marketplace", {
    name: "Bazaar",
    accent_color: "#ffee00",
    terms: "# Terms\nBe kind.",
    payment_instructions: "Send it to IBAN XX00.",
  })
})

afterAll(() => Promise.all([browser?.close(), market?.stop()]))

const press = (page, name) => Promise.all([page.waitForEvent("load"), click(page, name)])

/** Ends on the cart. Without script the button leads there, and with script a link does. */
async function addToCart(page) {
  await click(page, "Add to cart")
  await see(page, "Added to your cart.")
  if (page.url().includes("/products/")) await follow(page, "View cart")
  await page.waitForURL("**/cart**")
}

async function fillCart(page) {
  await page.goto("/")
  await page.getByRole("searchbox").fill("specled mugs")
  await press(page, "Search")
  await see(page, "these are the results for “speckled mugs”")
  await follow(page, "Speckled Mug")
  await page.getByLabel("Quantity").fill("2")
  await addToCart(page)
  await page.goto(`/products/${b.product.handle}`)
  await addToCart(page)
  await press(page, "Go to checkout")
}

async function partsOf(page) {
  const order = await orderOf(market.admin, { id: /orders\/(\w+)/.exec(page.url())[1] })
  const { orders } = await market.admin.get(`/admin/orders?parent_order_id=${order.id}`)
  return { order, ofA: orders.find(({ store_id }) => store_id === a.id) }
}

test("without JavaScript, a guest goes from a typo to a purchase, tracking, a return and a review", async () => {
  const page = await openPage(browser, url, {
    javaScriptEnabled: false,
    viewport: { width: 390, height: 800 },
  })
  const { email } = newLogin()
  await fillCart(page)
  await see(page, "$68.20")
  await fillCheckout(page, email)
  await page.getByLabel("Express").check()
  await page.getByLabel("Manual payment").check()
  await press(page, "Place order")
  await see(page, "comes to $79.20")
  expect(await page.getByLabel("Email").inputValue()).toBe(email)
  await press(page, "Place order")
  await see(page, "How to pay $79.20")
  await see(page, "IBAN XX00")

  const { order, ofA } = await partsOf(page)
  await market.admin.post(`/admin/orders/${order.id}/capture`)
  await a.staff.post(`/admin/orders/${ofA.id}/ship`, { carrier: "UPS", tracking_number: "1Z 9" })
  await page.goto(linkIn(await market.mailTo(email, "Your order")))
  expect(await page.getByRole("link", { name: "1Z 9" }).getAttribute("href")).toBe(
    "https://www.ups.com/track?tracknum=1Z%209",
  )

  await card(page, b.name).getByText("Cancel these items").click()
  await press(page, "Yes, cancel them")
  await see(card(page, b.name), "Canceled")
  await page.getByText("Return items").click()
  await press(page, "Ask for a return")
  await see(page, "Return requested")
  await page.getByText("Review Speckled Mug").click()
  await page.getByRole("radio", { name: "4 out of 5 stars" }).check()
  await page.getByLabel("Your review").fill("Keeps tea warm.")
  await press(page, "Publish review")
  await follow(page, "Speckled Mug")
  await see(page, "Keeps tea warm.")
  await see(page, "Test S.")
  expect((await orderOf(market.admin, order)).refunded_total).toBe(4070)
  expect(page.problems).toEqual([])
})

test("a price that rises while the shopper picks shipping stops the order, and is named", async () => {
  const seller = await newSeller(market.admin, region, { title: "Oak Tray" })
  await newShippingOption(seller.staff, region, 1500, { name: "Courier" })
  const page = await openPage(browser, url)
  await page.goto(`/products/${seller.product.handle}`)
  await addToCart(page)
  await press(page, "Go to checkout")
  await fillCheckout(page, newLogin().email)
  await page.getByLabel("Manual payment").check()
  await setPrices(seller, 4000)

  // The button is pressed before the new summary has come.
  await page.evaluate(() => {
    const courier = [...document.querySelectorAll("label")].find((each) =>
      /Courier/.test(each.textContent),
    )
    courier.click()
    document.querySelector("button[value=place]").click()
  })
  await see(page, "The price of Oak Tray has changed from $10.00 to $40.00.")
  await settle(page)
  expect((await seller.staff.get("/admin/orders")).count).toBe(0)
  await press(page, "Place order")
  await see(page, "How to pay $60.50")
})

async function atCardForm() {
  const page = await openPage(browser, url)
  const pay = (secret) =>
    void market.stripe.books.pay(
      [...market.stripe.books.objects.values()].find((each) => each.client_secret === secret),
    )
  await page.exposeFunction("confirmAtStripe", pay)
  await page.route("https://js.stripe.com/v3/", (route) =>
    route.fulfill({ contentType: "text/javascript", body: STRIPE_JS }),
  )
  await page.route("https://hooks.stripe.com/**", (route) => {
    const { secret, back } = Object.fromEntries(new URL(route.request().url()).searchParams)
    pay(secret)
    return route.fulfill({
      contentType: "text/html",
      body: `<a href="${back}?redirect_status=succeeded">Approve</a>`,
    })
  })
  await fillCart(page)
  await fillCheckout(page, newLogin().email)
  await page.getByLabel("Express").check()
  await press(page, "Continue to payment")
  return page
}

test("a card is declined, and another passes 3-D Secure; then come tracking, a return and a review", async () => {
  const page = await atCardForm()
  await page.getByLabel("Card number").fill("declined")
  await click(page, "Pay $79.20")
  await see(page, "Your card was declined.")
  expect(await barriersOn(page)).toEqual([])
  await page.getByLabel("Card number").fill("3ds")
  await click(page, "Pay $79.20")
  await follow(page, "Approve")
  await see(page, "Your order is placed")

  const { order, ofA } = await partsOf(page)
  expect([order.total, order.payments[0].provider_id]).toEqual([7920, "stripe"])
  await a.staff.post(`/admin/orders/${ofA.id}/ship`, {
    tracking_number: "T-1",
    tracking_url: "https://post.example/T-1",
  })
  await page.reload()
  await page.getByRole("link", { name: "T-1" }).waitFor()
  await page.getByText("Return items").click()
  await page.getByRole("button", { name: "Ask for a return" }).dblclick()
  await see(page, "Return requested")
  await page.getByText("Review Speckled Mug").click()
  await page.getByRole("radio", { name: "5 out of 5 stars" }).check()
  expect(await barriersOn(page)).toEqual([])
  await press(page, "Publish review")
  await see(page, "Your review is published")
  expect((await orderOf(a.staff, ofA)).returns).toHaveLength(1)
  expect(
    page.problems.filter((each) => !/^https:\/\/(js|hooks)\.stripe\.com\//.test(each)),
  ).toEqual([])
})

test("a price that changes at the card form is shown before any card is held", async () => {
  const page = await atCardForm()
  await setPrices(b, 3100)
  await press(page, "Pay $79.20")
  await see(page, "comes to $80.30")
  await click(page, "Pay $80.30")
  await see(page, "Your order is placed")
  expect((await partsOf(page)).order.payments[0].amount).toBe(8030)
})

test("suggestions work by keyboard, and no page has a serious barrier at either width", async () => {
  const page = await openPage(browser, url)
  await page.goto("/")
  await page.getByRole("searchbox").pressSequentially("speck")
  await page.getByRole("navigation", { name: "Suggestions" }).waitFor()
  await page.keyboard.press("ArrowDown")
  await page.keyboard.press("Enter")
  await addToCart(page)

  const paths = [
    "/",
    "/search?q=walnut",
    "/search?q=zzzz",
    "/stores",
    `/stores/${b.product.store.handle}`,
    `/products/${b.product.handle}`,
  ]
  const barriers = []
  for (const path of [
    ...paths,
    "/cart",
    "/checkout",
    "/account/sign-up",
    "/country",
    "/pages/terms",
    "/nothing",
  ]) {
    await page.goto(path)
    for (const width of [390, 1280]) {
      await page.setViewportSize({ width, height: 800 })
      barriers.push(...(await barriersOn(page)))
    }
  }
  expect([...barriers, ...page.problems]).toEqual([])
})

test("the dashboard's login has the brand, and Sell with us opens its sign-up", async () => {
  const page = await openPage(browser, url)
  await page.goto("/")
  await follow(page, "Sell with us")
  await page.getByRole("dialog").getByLabel("Store name").waitFor()
  await see(page, "Log in to Bazaar")
})

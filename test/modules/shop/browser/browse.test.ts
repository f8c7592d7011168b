import fs from "node:fs"
import { barriersOn, click, launchBrowser, openPage, see } from "../../../support/browser"
import { newProduct, newRegion } from "../../../support/fixtures"
import { startMarketplace } from "../../../support/money"
import { ROOT } from "../../../support/process"
import { newCustomer, newSeller } from "../../../support/shopping"
import { sellerWithVariants, shirtSeller } from "../../../support/variants"

let market, browser, url, region, shirt, bowl, pictures

beforeAll(async () => {
  ;[market, browser] = await Promise.all([startMarketplace(), launchBrowser()])
  const { admin } = market
  url = market.server.url
  region = await newRegion(admin, { countries: ["us"] })
  const upload = async (name) =>
    (await admin.upload(name, fs.readFileSync(`${ROOT}/data/pictures/${name}`))).url
  pictures = { red: await upload("speckled-mug.svg"), blue: await upload("water-jug.svg") }
  shirt = await shirtSeller(admin, region, pictures)
  bowl = await sellerWithVariants(
    admin,
    region,
    ["Size"],
    [
      [["Small"], 3200],
      [["Large"], 3800],
    ],
  )
})

afterAll(() => Promise.all([browser?.close(), market?.server.stop()]))

async function openAt(path, options) {
  const page = await openPage(browser, url, options)
  await page.goto(path)
  return page
}

const radio = (page, name) => page.getByRole("radio", { name: new RegExp(`^${name}\\b`) })
const priceOn = (page) => page.locator(".headline:visible .price").innerText()
const chosenOn = (page) =>
  page.locator(".buy label:has(:checked) > span:first-of-type").allInnerTexts()
const markedOn = (page) => page.locator(".chip.unavailable span").allInnerTexts()
const addButton = (page) => page.getByRole("button", { name: "Add to cart" })
const cartCount = (page) => page.locator("header .count").innerText()

/** The address of the picture that the gallery has in view. */
const pictureOn = (page) =>
  page.locator(".slides").evaluate((slides) => {
    const index = Math.round(slides.scrollLeft / slides.clientWidth)
    return slides.querySelectorAll("img")[index].src
  })

async function expectNoBarriers(page) {
  for (const width of [390, 1280]) {
    await page.setViewportSize({ width, height: 800 })
    expect([...(await barriersOn(page)), ...page.problems]).toEqual([])
  }
}

test.each([
  [true, ["Large"], "$38.00"],
  [false, ["Small"], "$32.00"],
])("after Back, the price is the chosen size's (script: %s)", async (hasScript, chosen, price) => {
  const page = await openAt(bowl.path, { javaScriptEnabled: hasScript })
  await radio(page, "Large").check()
  await click(page, "Add to cart")
  await see(page, "Added to your cart.")
  if (page.url().includes("/products/")) await page.goto("/cart")
  await page.goBack()
  expect([await priceOn(page), await chosenOn(page)]).toEqual([price, chosen])
})

test("without script, a changed choice shows the range of prices until it is sent", async () => {
  const page = await openAt(shirt.path, { javaScriptEnabled: false })
  await radio(page, "L").check()
  await radio(page, "Blue").check()
  expect(await priceOn(page)).toBe("$20.00 to $26.00")
  await click(page, "Show this choice")
  await page.waitForURL(/variant=/)
  expect(await priceOn(page)).toBe("$26.00")
})

test("the price, the marks, the picture and the button follow the choices", async () => {
  const page = await openAt(shirt.path)
  const state = async () => [
    await page.locator(".offer:visible .stock").innerText(),
    (await markedOn(page)).sort(),
    await pictureOn(page),
    await addButton(page).isEnabled(),
  ]
  expect(await state()).toEqual(["In stock", ["Blue", "L"], pictures.red, true])
  await radio(page, "L").check()
  expect(await state()).toEqual(["Unavailable", ["L", "Red"], pictures.red, false])
  await radio(page, "Blue").check()
  expect(await state()).toEqual(["Only 2 left", ["M", "Red", "S"], pictures.blue, true])
  expect(await priceOn(page)).toBe("$26.00")
  await expectNoBarriers(page)

  await page.reload()
  expect(await state()).toEqual(["Only 2 left", ["M", "Red", "S"], pictures.blue, true])
  await radio(page, "M").check()
  await radio(page, "Red").check()
  expect([await priceOn(page), await pictureOn(page)]).toEqual(["$22.00", pictures.red])
})

test("a long list of values is a drop-down list, whose marks follow too", async () => {
  const rows = Array.from({ length: 13 }, (_, n) => [[`${30 + n}`, "Red"], 1000 + n])
  const shoe = await sellerWithVariants(
    market.admin,
    region,
    ["Size", "Colour"],
    [...rows, [["30", "Blue"], 2000]],
  )
  const page = await openAt(shoe.path)
  await page.getByRole("combobox").selectOption("42")
  expect([await priceOn(page), await markedOn(page)]).toEqual(["$10.12", ["Blue"]])
  await radio(page, "Blue").check()
  expect(await page.locator("option:checked").innerText()).toBe("42 · Unavailable")
})

test("adding stays on the page, and a lost answer or a double click adds once", async () => {
  const page = await openAt(`${shirt.path}?variant=${shirt.idOf("M / Red")}`)
  const status = page.locator(".buy").getByRole("status")
  await addButton(page).dblclick({ delay: 300 })
  await see(status, "Added to your cart.")
  expect([await cartCount(page), page.url()]).toEqual(["1", expect.stringContaining(shirt.path)])

  // The request is sent without the browser's cookie jar, so that its answer is wholly lost.
  const loseAnswer = async (route) => {
    const request = route.request()
    const { cookie, "content-type": type } = await request.allHeaders()
    const headers = { cookie, "content-type": type }
    await fetch(request.url(), { method: "POST", headers, body: request.postData() })
    await route.abort()
  }
  await page.route("**/products/*", loseAnswer, { times: 1 })
  await click(page, "Add to cart")
  await see(status, "We could not confirm this.")
  await click(page, "Add to cart")
  await see(status, "Added to your cart.")
  expect(await cartCount(page)).toBe("2")

  await page.getByLabel("Quantity").fill("99")
  await click(page, "Add to cart")
  await see(status, "not that many in stock")
  await expectNoBarriers(page)
})

test("a product that can no longer be bought says so when it is added", async () => {
  const seller = await newSeller(market.admin, region)
  const page = await openAt(`/products/${seller.product.handle}`)
  await seller.staff.post(`/admin/stores/${seller.id}`, { away_until: "2099-01-01" })
  await click(page, "Add to cart")
  await see(page, "is away until")
})

test("filters apply at once, keep the focus, and follow the back button", async () => {
  const seller = await newSeller(market.admin, region, { tags: [{ value: "Gift" }] })
  await newProduct(seller.staff, { price: 5000, tags: [{ value: "Gift" }] })
  await newProduct(seller.staff, { price: 9000 })
  const page = await openAt(`/stores/${seller.product.store.handle}`)
  const announced = page.locator(".listing > [role=status]")
  const gift = page.getByRole("checkbox", { name: "Gift" })
  await gift.check()
  await see(announced, "2 products")
  expect(await gift.evaluate((box) => box === document.activeElement)).toBe(true)

  await page.getByLabel("From", { exact: true }).fill("20")
  await page.keyboard.press("Tab")
  await page.keyboard.type("7")
  await see(announced, "1 product")
  await page.keyboard.type("0")
  expect(await page.getByLabel("To", { exact: true }).inputValue()).toBe("70")
  expect(await page.locator(".results .card").count()).toBe(1)
  expect(page.url()).toContain("price_min=20")

  await page.goBack()
  await see(page.locator(".tally"), "2 products")
  expect(await page.getByLabel("From", { exact: true }).inputValue()).toBe("")
  await expectNoBarriers(page)
})

test("a guest signs in to save, and then saves and follows in place", async () => {
  const { login, client } = await newCustomer(url)
  const page = await openAt(shirt.path)
  await click(page, "Save")
  await page.getByLabel("Email").fill(login.email)
  await page.getByLabel("Password").fill(login.password)
  await click(page, "Sign in")
  const toggle = (name, pressed) =>
    page.locator(`button[aria-pressed=${pressed}]`, { hasText: name })
  await toggle("Save", false).click()
  await toggle("Saved", true).waitFor()
  await page.reload()
  await toggle("Saved", true).click()
  await toggle("Save", false).click()
  await toggle("Saved", true).waitFor()
  expect((await client.get("/store/customers/me/favourites")).count).toBe(1)

  await page.goto(`/stores/${shirt.product.store.handle}`)
  await toggle("Follow", false).click()
  await toggle("Following", true).waitFor()
  for (const path of ["/", "/account/favourites"]) {
    await page.goto(path)
    await expectNoBarriers(page)
  }
  await click(page, `Remove ${shirt.product.title}`)
  await click(page, `Unfollow ${shirt.name}`)
  await see(page, "You have no favourites yet.")
})

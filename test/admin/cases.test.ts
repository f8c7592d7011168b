import {
  act,
  barriersOn,
  click,
  follow,
  launchBrowser,
  openDashboard,
  openPage,
  PHONE,
  see,
  settle,
} from "../support/browser"
import { asGuestOf, PHOTO } from "../support/cases"
import { superAdmin } from "../support/client"
import { ADMIN } from "../support/process"
import { buy, linesOfX, orderOf, ship, twoSellers } from "../support/shopping"

let browser
beforeAll(async () => (browser = await launchBrowser()))
afterAll(() => browser.close())

async function inspect(page, name) {
  await settle(page)
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png`, fullPage: true })
  expect(await barriersOn(page)).toEqual([])
}

const isShown = (photo) =>
  photo.evaluate((image) => image.decode().then(() => image.naturalWidth > 0))

test("a case goes from the shopper's report through the store's answer to the marketplace's decision", async () => {
  const admin = await superAdmin()
  const x = await twoSellers(admin)
  const purchase = await buy(x.region, linesOfX(x))
  const part = purchase.partOf(x.a)
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  await ship(x.a.staff, part)
  const photo = { name: "box.jpg", mimeType: "image/jpeg", buffer: await PHOTO() }

  const shopper = await openPage(browser, undefined, PHONE)
  await shopper.goto((await asGuestOf(purchase)).page)
  const ofStore = shopper.getByRole("region", { name: x.a.name })
  await click(ofStore, "Report a problem")
  const form = shopper.getByRole("dialog", { name: "Report a problem" })
  await form.getByLabel("It arrived damaged").check()
  await form.getByLabel("Describe the problem").fill("The box was crushed")
  await form.getByLabel("Photos").setInputFiles(photo)
  await inspect(shopper, "case-form")
  await click(form, "Open the case")
  await see(shopper, "Your case is open.")
  expect(await isShown(ofStore.getByAltText("Photo 1"))).toBe(true)
  await inspect(shopper, "case-open")

  const vendor = await openDashboard(browser, x.a.login, undefined, PHONE)
  await follow(vendor, "Damaged")
  await act(vendor, "Write a message", { Message: "It left here whole", Photos: photo })
  await see(vendor, "It left here whole")
  expect(await vendor.getByAltText("Photo 1").count()).toBe(2)
  await inspect(vendor, "case-vendor")

  await shopper.reload()
  await click(ofStore, "Ask the marketplace to decide")
  await click(shopper, "Ask for a decision")
  await see(shopper, "The marketplace will decide your case.")

  const operator = await openDashboard(browser, ADMIN)
  await operator.goto(vendor.url())
  for (const text of ["TRACK-1", "The box was crushed", "It left here whole"])
    await see(operator, text)
  await inspect(operator, "case-operator")
  await act(operator, "Decide", {
    "Refund (USD)": "11.00",
    "Note to the shopper and the store": "One mug",
  })
  await see(operator, "Decided")

  await shopper.reload()
  await see(shopper, "The marketplace decided to refund you $11.00.")
  expect((await orderOf(admin, part)).refunded_total).toBe(1100)
})

import fs from "node:fs"
import writeWorkbook from "write-excel-file/node"
import { barriersOn, PHONE, click, launchBrowser, openDashboard, see } from "../support/browser"
import { superAdmin } from "../support/client"
import { eventually, newStore } from "../support/fixtures"

test("a vendor imports a workbook, and edits a custom field", async () => {
  const { staff, login } = await newStore(await superAdmin())
  await staff.post("/admin/onboarding", { is_complete: true })
  const rows = [
    ["Product Title", "Price USD", "Product Custom maker"],
    ["Walnut Board", 42.5, "Sawmill"],
  ]
  const buffer = await writeWorkbook(rows.map((row) => row.map((value) => ({ value })))).toBuffer()
  const browser = await launchBrowser()
  try {
    const page = await openDashboard(browser, login)
    await page.goto("/app/a/products")
    await click(page, "Import")
    await page
      .getByLabel("File")
      .setInputFiles({ name: "range.xlsx", mimeType: "application/octet-stream", buffer })
    await click(page, "Check the file")
    await see(page, "1 new product,")
    await click(page.getByRole("dialog"), "Import")
    const [{ id }] = await eventually(
      async () => (await staff.get("/admin/products")).products,
      (products) => products.length,
    )

    await page.goto(`/app/a/products/${id}`)
    const card = page.getByTestId("custom-fields")
    await see(card, "Sawmill")
    await click(card, "Edit")
    await card.getByLabel("Warranty (months)").fill("36")
    await card.getByLabel("Care").selectOption("wipe clean")
    await click(card, "Save")
    await card.getByRole("button", { name: "Edit" }).waitFor()
    await see(card, "36")
    expect((await staff.get(`/admin/products/${id}`)).product.custom_fields).toEqual({
      maker: "Sawmill",
      warranty_months: 36,
      care: "wipe clean",
    })
    expect(page.problems).toEqual([])
  } finally {
    await browser.close()
  }
})

test("a vendor imports a Shopify file, and matches an unknown sheet's columns once", async () => {
  const { staff, login } = await newStore(await superAdmin())
  const browser = await launchBrowser()
  try {
    const page = await openDashboard(browser, login, undefined, PHONE)
    const dialog = page.getByRole("dialog")
    const check = async (content) => {
      await page.goto("/app/a/products")
      await click(page, "Import")
      await dialog
        .getByLabel("File")
        .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer: Buffer.from(content) })
      await click(dialog, "Check the file")
    }
    const confirm = async () => {
      await click(dialog, "Import")
      await dialog.waitFor({ state: "detached" })
    }

    const shopify = fs.readFileSync(
      `${__dirname}/../modules/spreadsheets/files/shopify.csv`,
      "utf8",
    )
    await check(shopify.replace(/http:[^,]+/g, ""))
    await see(dialog, "Read as: Shopify")
    await see(dialog, /Blue · TT-B · \$9.00 \(was \$12.00\) · 6 in stock/)
    expect(await barriersOn(page)).toEqual([])
    await dialog.getByText("Change how the file is read").click()
    await dialog.getByLabel("Encoding").selectOption("Western European")
    expect(await dialog.getByRole("button", { name: "Import" }).isDisabled()).toBe(true)
    await click(dialog, "Check again")
    await confirm()

    await check("Thing;Takings\nBasket;14,50")
    await see(dialog, "match the columns")
    await dialog.getByLabel('Column "Thing"').selectOption("Title")
    await dialog.getByLabel('Column "Takings"').selectOption("Price")
    await click(dialog, "Check again")
    await see(dialog, "$14.50")
    await confirm()

    await check("Thing;Takings\nCrate;20")
    await see(dialog, "$20.00")
    await confirm()
    const { products } = await staff.get("/admin/products")
    expect(products.map(({ title }) => title).sort()).toEqual([
      "Basket",
      "Crate",
      "Tea Towel",
      "Wall Hook",
    ])
    expect(page.problems).toEqual([])
  } finally {
    await browser.close()
  }
})

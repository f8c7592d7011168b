import writeWorkbook from "write-excel-file/node"
import { click, launchBrowser, openDashboard, see } from "../support/browser"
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
    await see(page, "1 products created")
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

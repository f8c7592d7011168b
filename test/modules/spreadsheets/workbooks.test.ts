import readWorkbook from "read-excel-file/node"
import { superAdmin } from "../../support/client"
import { exportFile, newStore, runJob } from "../../support/fixtures"
import { brought, faultsOf, offersOf } from "../../support/imports"
import { ADDRESS, buy, twoSellers } from "../../support/shopping"
import { workbook } from "../../support/workbooks"

let admin

beforeAll(async () => (admin = await superAdmin()))

async function exportWorkbook(client, type) {
  const { file_key } = (await runJob(client, type, { format: "xlsx" })).result
  const { download_url } = await client.post("/admin/uploads/download-url", { file_key })
  return Buffer.from(await (await fetch(download_url)).arrayBuffer())
}

test("cells are read as they are shown, merged ones for each row, and a side note is passed over", async () => {
  const rows = [
    ["Name", "SKU", "Size", "Price"],
    [
      "Vest",
      { value: 42, format: "000000" },
      { value: 46085, format: "m-d" },
      { formula: "4+5", value: 9 },
    ],
    [null, 4006381333931, { value: 0.5, format: "0%" }, null, null, "ask again"],
  ]
  const { products, notices } = await brought(
    await newStore(admin),
    workbook({ rows, merged: ["A2:A3", "D2:D3"] }),
  )
  expect(offersOf(products[0])).toEqual([
    ["3-4", "000042", 0, 900],
    ["50%", "4006381333931", 0, 900],
  ])
  expect(notices).toContain("without a heading are passed over: row 3")
})

test("a cell that has no value, or not the one that is meant, is a fault", async () => {
  const rows = [
    ["Name", "Price"],
    ["A", { type: "e", value: "#DIV/0!" }],
    ["B", { formula: "1+1" }],
    ["C", { value: 46085, format: "m-d" }],
    ["D", { value: 3, format: "[$€]0.00" }],
    ["E", { value: 14.8631, format: "0.00" }],
  ]
  expect(await faultsOf(await newStore(admin), workbook({ rows }))).toEqual([
    `Row 2, column "Price": "#DIV/0!" is a formula's error`,
    expect.stringMatching(/^Row 3, column "Price": is a formula with no saved value/),
    'Row 4, column "Price": "3-4" is not a number',
    `Row 5, column "Price": "€3.00" has the sign of another currency than its column's: choose the file's currency`,
    `Row 6, column "Price": "14.86" is stored as 14.8631: round it, as with ROUND(..., 2)`,
  ])
})

test("the first visible sheet of products is read, or the chosen one, and the others are named", async () => {
  const store = await newStore(admin)
  const sheet = (name, state) => ({
    name,
    state,
    rows: [
      ["Name", "Price"],
      [name, 1],
    ],
  })
  const file = workbook(
    sheet("Old", "hidden"),
    { name: "Notes", rows: [["Read me"], ["first"]] },
    sheet("Pots"),
    sheet("Pans"),
  )
  const { products, notices } = await brought(store, file)
  expect(products).toMatchObject([{ title: "Pots" }])
  expect(notices).toMatch(/hidden sheet "Old" is not read[^]*"Notes"[^]*"Pans" is not read/)
  expect((await brought(store, file, { sheet: "Pans" })).products).toHaveLength(2)
})

test("a border down to the last row costs the product nothing", async () => {
  const below = Array.from(
    { length: 2 ** 20 - 2 },
    (_, i) => `<row r="${i + 3}"><c r="C${i + 3}" s="1"/></row>`,
  ).join("")
  const { products } = await brought(
    await newStore(admin),
    workbook({
      rows: [
        ["Name", "Price"],
        ["Jar", 2],
      ],
      below,
    }),
  )
  expect(products).toMatchObject([{ title: "Jar" }])
}, 180_000)

test("an old export does not bring sold stock back, and any other file says that it would", async () => {
  const { region, a } = await twoSellers(admin)
  await a.staff.post(`/admin/products/${a.product.id}/variants/${a.variant.id}`, {
    sku: "OLD",
    inventory_quantity: 9,
  })
  const exports = [await exportFile(a.staff), await exportWorkbook(a.staff, "product-export")]
  await buy(region, [[a, 4]])
  for (const file of exports) {
    const { products, notices, preview } = await brought(a, file)
    expect([products[0].variants[0].inventory_quantity, preview.counts.products.updated]).toEqual([
      5, 0,
    ])
    expect(notices).toContain("stays as it is now: OLD at 5")
  }
  expect((await brought(a, "SKU,Stock\nOLD,9")).notices).toMatch(
    /brings sold stock back.*from 5 to 9/,
  )
})

test("the export of order lines has typed cells, whole currency and the full address", async () => {
  const { region, a, b } = await twoSellers(admin)
  const shipping_address = { ...ADDRESS, company: "=Co", postal_code: "01067" }
  const purchase = await buy(
    region,
    [
      [a, 2],
      [b, 1],
    ],
    { shipping_address },
  )
  const linesOf = async (client) => {
    const [
      {
        data: [header, ...rows],
      },
    ] = await readWorkbook(await exportWorkbook(client, "order-line-export"))
    return rows.map((row) => Object.fromEntries(header.map((heading, i) => [heading, row[i]])))
  }
  expect(await linesOf(a.staff)).toMatchObject([
    {
      "Shopper's Order": purchase.display_id,
      Date: expect.any(Date),
      Store: a.name,
      Quantity: 2,
      "Unit Price": 10,
      "Line Total": 22,
      "Order Total": 27.5,
      Company: "=Co",
      "Postal Code": "01067",
    },
  ])
  const { file_key } = (
    await runJob(admin, "order-line-export", { filterable_fields: { id: purchase.id } })
  ).result
  const { download_url } = await admin.post("/admin/uploads/download-url", { file_key })
  const [, ...rows] = (await (await fetch(download_url)).text()).trim().split("\r\n")
  expect(rows.map((row) => row.split(";")[4]).sort()).toEqual([a.name, b.name].sort())
  expect(rows[0]).toMatch(/;'=Co;.*;'01067;/)
})

import iconv from "iconv-lite"
import fs from "node:fs"
import writeWorkbook from "write-excel-file/node"
import { superAdmin } from "../../support/client"
import {
  exportFile,
  importFile,
  newProduct,
  newRegion,
  newStore,
  unique,
} from "../../support/fixtures"
import { ROOT } from "../../support/process"
import { ADDRESS, buy, twoSellers } from "../../support/shopping"

let admin
beforeAll(async () => (admin = await superAdmin()))

const HEADER = [
  "Product Handle",
  "Product Title",
  "Product Description",
  "Variant SKU",
  "Price EUR",
  "Option 1 Name",
  "Option 1 Value",
]
const rowsOf = (small = "19.99", large = "1234.50") => [
  HEADER,
  ["crepe-pan", "Crêpe pan – 26 cm", 'Flat; "light",\nand even', "00123", small, "Size", "S"],
  ["crepe-pan", "", "", "00124", large, "Size", "L"],
]
const textOf = (rows, delimiter = ",", end = "\n") =>
  rows
    .map(
      (row) =>
        row
          .map((cell) =>
            /[",;\n]/.test(cell) ? `"${cell.replaceAll('"', '""').replaceAll("\n", end)}"` : cell,
          )
          .join(delimiter) + end,
    )
    .join("")

const productsOf = async ({ staff }) => (await staff.get("/admin/products")).products
async function imported(store, content, context) {
  const { status, result } = await importFile(store.staff, content, context)
  expect([status, result.errors]).toEqual(["completed", undefined])
  return productsOf(store)
}
const faultsOf = async ({ staff }, content) => (await importFile(staff, content)).result.errors

test.each([
  ["a clean file", () => textOf(rowsOf())],
  [
    "a column of remarks",
    () => textOf(rowsOf().map((row, i) => [...row, i ? `Note ${i}` : "Remarks"])),
  ],
  [
    "semicolons, decimal commas and Windows-1252",
    () => iconv.encode(textOf(rowsOf("19,99", "1.234,50"), ";", "\r\n"), "windows-1252"),
  ],
  [
    "tabs in UTF-16",
    () =>
      iconv.encode(textOf(rowsOf("19.99", "1,234.50"), "\t", "\r\n"), "utf-16le", { addBOM: true }),
  ],
  [
    "a byte-order mark and old Mac line ends",
    () => `\ufeff${textOf(rowsOf("€19.99", "1 234.5"), ",", "\r")}`,
  ],
  [
    "a title, blank rows and a careless header",
    () =>
      textOf([
        ["Spring range, 2027"],
        [],
        HEADER.map((h) => ` ${h.toUpperCase().replace(" ", "  ")} `),
        ["", ""],
        ...rowsOf().slice(1),
        [],
      ]),
  ],
  [
    "a workbook",
    () =>
      writeWorkbook(
        rowsOf(19.99, 1234.5).map((row) => row.map((value) => (value === "" ? null : { value }))),
      ).toBuffer(),
  ],
])("%s gives the same product, and again changes nothing", async (_, make) => {
  const store = await newStore(admin)
  const products = await imported(store, await make())
  expect(products).toMatchObject([
    {
      store_id: store.id,
      handle: expect.stringMatching(/^crepe-pan/),
      title: "Crêpe pan – 26 cm",
      description: 'Flat; "light",\nand even',
      status: "draft",
      profiles: [{ store_id: store.id }],
      sales_channels: [{ name: "Default Sales Channel" }],
      options: [{ title: "Size" }],
      variants: [
        {
          title: "S",
          sku: "00123",
          options: [{ value: "S" }],
          prices: [{ currency_code: "eur", amount: 1999 }],
        },
        {
          title: "L",
          sku: "00124",
          options: [{ value: "L" }],
          prices: [{ currency_code: "eur", amount: 123450 }],
        },
      ],
    },
  ])
  expect(await imported(store, await make())).toEqual(products)
})

test("the template imports, and a later file updates what it names and leaves the rest", async () => {
  const store = await newStore(admin)
  await imported(store, fs.readFileSync(`${ROOT}/data/product-import-template.csv`))
  const update =
    "Product Handle,Product Tags,Variant SKU,Price USD,Option 1 Name,Option 1 Value\nlinen-apron,sale,00102,30,,\nlinen-apron,,00103,40,Size,Huge"
  const apron = (await imported(store, update)).find(({ title }) => title === "Linen Apron")
  const usd = ({ prices }) => prices.find(({ currency_code }) => currency_code === "usd").amount
  expect(apron.variants.map((v) => [v.sku, v.inventory_quantity, usd(v)])).toEqual([
    ["00101", 12, 3400],
    ["00102", 8, 3000],
    ["00103", 0, 4000],
  ])
  expect(apron).toMatchObject({
    description: "Washed linen, with two pockets.",
    tags: [{ value: "sale" }],
  })
})

test("every bad row is named at once, and nothing is imported", async () => {
  const store = await newStore(admin)
  const file = [
    "Product Handle;Product Title;Product Status;Variant Title;Variant SKU;Variant Inventory Quantity;Price USD;Prise EUR",
    "fine;Fine;;A;A;1;10",
    "",
    "a;A;sold;A;B;many;1.234",
    "a;Other;;B;A;1;-5",
    "b;;;A;1.2E+12;1;10",
    ";;;C;C;1;10",
  ]
  expect(await faultsOf(store, file.join("\n"))).toEqual([
    'Column "Prise EUR" is not one that can be imported',
    'Row 4, column "Product Status": "sold" must be one of draft, proposed, published, rejected',
    'Row 4, column "Variant Inventory Quantity": "many" is not a number',
    'Row 4, column "Price USD": "1.234" could have thousands or decimals: write it without a thousands separator',
    'Row 5, column "Product Title": "Other" differs from row 4 of the same product',
    'Row 5, column "Variant SKU": "A" belongs to another variant',
    'Row 5, column "Price USD": "-5" must not be below zero',
    'Row 6, column "Product Title": a new product needs a title',
    'Row 6, column "Variant SKU": "1.2E+12" has lost its digits: format the column as text, and type it again',
    'Row 7, column "Product Handle": the row needs a handle, a title or a product id',
  ])
  expect(await productsOf(store)).toEqual([])
})

test("a file that would quietly do the wrong thing is refused", async () => {
  const store = await newStore(admin)
  const name = unique("Compost")
  const header = "Product Title,Price USD"
  const products = await imported(store, `${header}\n${name} A+,20\n${header}\n${name} B,9`)
  expect(products.map(({ title }) => title).sort()).toEqual([`${name} A+`, `${name} B`])

  const file = [
    "Product Title,Product Handle,Image 1 Url,Varient SKU",
    `${name} A-,,,1`,
    "Pot,big pot/2,,1",
    String.raw`Jug,,C:\jug.jpg,1`,
  ]
  expect(await faultsOf(store, file.join("\n"))).toEqual([
    'Column "Varient SKU" is not one that can be imported',
    `Row 2, column "Product Title": "${name} A-" would get the handle of your product "${name} A+": add a Product Handle`,
    'Row 3, column "Product Handle": "big pot/2" is part of an address, and cannot have spaces, /, ? or #',
    String.raw`Row 4, column "Image 1 Url": "C:\jug.jpg" must be a web address: upload the picture first`,
  ])
})

test.each([
  ["", "No header row"],
  [iconv.encode("Product Title\nЧайник", "windows-1251"), "Line 2 is in neither UTF-8 nor"],
  [
    Buffer.concat([Buffer.from("Product Title\nCrêpe"), Buffer.from([0xe9])]),
    "Line 2 is in neither",
  ],
  [Buffer.from([1, 0, 2, 3, 4, 5, 6, 7, 255]), "neither CSV nor .xlsx"],
  [Buffer.from("PK\x03\x04broken"), "cannot be read as an .xlsx"],
  ['Product Title\nFine\n"Open', "Row 3: a quote is never closed"],
  ["Product Title,Price USD\nFine,1\nMug,19,99", "Row 3 has more cells than the header"],
])("unreadable file %# fails with its cause", async (content, cause) => {
  expect(await faultsOf({ staff: admin }, content)).toEqual([expect.stringContaining(cause)])
})

test("a file of more than 50,000 rows is refused at once", async () => {
  await expect(importFile(admin, `Product Title\n${"x\n".repeat(50_001)}`)).rejects.toThrow(
    /413 .*more than 50000 rows/,
  )
})

test("another store's id is an error, and its handle and SKU are never touched", async () => {
  const [store, victim] = await Promise.all([newStore(admin), newStore(admin)])
  const product = await newProduct(victim.staff, { variant: { sku: "SHARED" } })
  const before = await productsOf(victim)
  expect(await faultsOf(store, await exportFile(victim.staff))).toEqual([
    `Row 2, column "Product Id": "${product.id}" is not one of your products`,
  ])
  expect(await faultsOf(store, `Product Title,Variant Id\nMine,${product.variant.id}`)).toEqual([
    expect.stringContaining("is not a variant of this product"),
  ])

  for (const title of ["Mine", "Still mine"]) {
    const file = `Product Handle,Product Title,Variant SKU\n${product.handle},${title},SHARED`
    expect(await imported(store, file)).toMatchObject([{ title, variants: [{ sku: "SHARED" }] }])
  }
  expect(await productsOf(victim)).toEqual(before)
  expect(await exportFile(store.staff)).not.toContain(product.id)
})

test("export, then import, changes nothing, and formulas go out as text and come back whole", async () => {
  const store = await newStore(admin)
  const region = await newRegion(admin)
  const { product_category } = await admin.post("/admin/product-categories", {
    name: unique("Kind"),
  })
  const prices = [
    { currency_code: "jpy", amount: 1500 },
    { currency_code: "kwd", amount: 1234 },
    { currency_code: "usd", amount: 0 },
    { region_id: region.id, amount: 1999 },
  ]
  const text = { title: "=1+1", subtitle: "'=kept", material: "@wool", description: " -a;\r\nb " }
  await newProduct(store.staff, {
    ...text,
    tags: [{ value: "red, white" }],
    images: ["http://localhost/1.png", "http://localhost/2.png"],
    categories: [{ id: product_category.id }],
    custom_fields: { maker: "+Plus", care: "hand wash" },
    variant: { sku: "007", inventory_quantity: -2, prices },
  })
  await store.staff.post("/admin/products", { title: "No variants" })
  const before = await productsOf(store)

  const csv = await exportFile(store.staff)
  expect(csv).toMatch(/;'=1\+1;''=kept;.*;'\+Plus;0;hand wash;/s)
  expect(csv).toContain(`Price ${region.name} [USD]`)
  expect(await imported(store, csv)).toEqual(before)

  const [copy] = (
    await imported(await newStore(admin), csv.replace(/\b(prod|variant)_\w{26}/g, ""))
  ).filter(({ variants }) => variants.length)
  expect(copy).toMatchObject({
    ...text,
    description: "-a;\nb",
    custom_fields: { maker: "+Plus", care: "hand wash" },
  })
  expect(copy.variants[0].prices).toEqual(
    expect.arrayContaining(prices.map((price) => expect.objectContaining(price))),
  )
})

test("an order export holds one store's orders, with the shopper's text as text", async () => {
  const { region, a, b } = await twoSellers(admin)
  const purchase = await buy(
    region,
    [
      [a, 2],
      [b, 1],
    ],
    { shipping_address: { ...ADDRESS, address_1: "=cmd;1" } },
  )
  const [, ...rows] = (await exportFile(a.staff, "order-export")).trim().split("\r\n")
  expect(rows).toEqual([
    expect.stringMatching(
      `^${purchase.partOf(a).id};.*;"'=cmd;1";.*;2750;usd;Default Sales Channel;Created by Medusa$`,
    ),
  ])
})

test("a price list is filled from a file by the store's own SKUs", async () => {
  const [other, { staff }] = await Promise.all([newStore(admin), newStore(admin)])
  await newProduct(other.staff, { variant: { sku: "0042" } })
  const { variant } = await newProduct(staff, { variant: { sku: "0042" } })
  const { price_list } = await staff.post("/admin/price-lists", {
    name: "Sale",
    description: "Sale",
    type: "sale",
    prices: [],
  })
  await importFile(staff, "SKU;Price USD\n0042;7,50", {
    type: "price-list-import",
    price_list_id: price_list.id,
  })
  expect((await staff.get(`/admin/price-lists/${price_list.id}`)).price_list.prices).toMatchObject([
    { amount: 750, variant_id: variant.id },
  ])
})

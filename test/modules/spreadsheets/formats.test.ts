import fs from "node:fs"
import { shopper, superAdmin } from "../../support/client"
import { newStore } from "../../support/fixtures"
import { brought, faultsOf, offersOf } from "../../support/imports"

let admin

beforeAll(async () => (admin = await superAdmin()))

const file = (name) => fs.readFileSync(`${__dirname}/files/${name}`, "utf8")
const urlsOf = ({ images }) => images.map(({ url }) => url.replace("http://localhost/", ""))
const salesOf = async ({ staff }) => (await staff.get("/admin/price-lists")).price_lists

/** Imports it twice, since the second time has to change nothing. */
async function broughtOnce(content, context) {
  const store = await newStore(admin)
  const first = await brought(store, content, context)
  const again = await brought(store, content, context)
  expect(again.products).toEqual(first.products)
  expect(again.preview.counts).toMatchObject({
    products: { created: 0, updated: 0 },
    variants: { created: 0, updated: 0 },
  })
  return { ...first, store }
}

test("Shopify's export, whose crossed-out price is a sale until a later file ends it", async () => {
  const { store, source, products, preview, notices } = await broughtOnce(file("shopify.csv"))
  const [towel, hook] = products
  expect(source.format).toBe("Shopify")
  expect(products).toMatchObject([
    {
      title: "Tea Towel",
      status: "published",
      description: "Linen & cotton.\n• Loop",
      variants: [{ weight: 113, barcode: "0099887766554" }, { allow_backorder: true }],
    },
    { title: "Wall Hook", status: "draft", options: [] },
  ])
  expect(urlsOf(towel)).toEqual(["1.jpg", "2.jpg", "3.jpg"])
  expect(offersOf(hook)).toEqual([["Default", null, null, 250]])
  expect(preview.products[0].variants).toMatchObject([
    { title: "Blue", sku: "TT-B", stock: 6, prices: [{ amount: 1200, sale_amount: 900 }] },
    { title: "Red", sku: null, stock: 0, prices: [{ amount: 1200 }] },
  ])
  for (const named of [
    "passed over: Vendor",
    "gift cards: Voucher",
    "does not exist: Cloths",
    "first variant: TT-B",
  ])
    expect(notices).toContain(named)

  const charged = async () =>
    (await shopper().get(`/store/products/${towel.id}?currency_code=usd`)).product.variants.map(
      (each) => [each.original_price, each.calculated_price],
    )
  expect(await charged()).toEqual([
    [1200, 900],
    [1200, 1200],
  ])
  await brought(store, file("shopify.csv").replace("9.00,12.00", "11.00,"))
  expect((await charged())[0]).toEqual([1100, 1100])
})

test("Shopify's newer template, in the currency that was chosen", async () => {
  const text =
    "Title,URL handle,Status,SKU,Option1 name,Option1 value,Price,Inventory tracker,Inventory quantity\nBag,bag,Active,B1,Size,S,1500,shopify,2\n,bag,,B2,,L,1800,shopify,1"
  const { products } = await broughtOnce(text, { currency_code: "JPY" })
  expect(offersOf(products[0])).toEqual([
    ["S", "B1", 2, 1500],
    ["L", "B2", 1, 1800],
  ])
  expect(products[0].variants[0].prices[0].currency_code).toBe("jpy")
})

test("WooCommerce's export", async () => {
  const { store, products, notices } = await broughtOnce(file("woocommerce.csv"))
  expect(products).toMatchObject([
    {
      title: "Apron",
      subtitle: "Stout.",
      description: "Canvas\nTwo pockets",
      status: "published",
      variants: [
        { title: "S / Any", inventory_quantity: 3, weight: 454 },
        { sku: null, inventory_quantity: 2, weight: 907 },
      ],
    },
    { title: "Pattern", status: "draft", options: [] },
  ])
  expect(urlsOf(products[0])).toEqual(["a.jpg", "b.jpg"])
  expect(offersOf(products[1])).toEqual([["Default", "PAT", 0, 400]])
  expect(await salesOf(store)).toMatchObject([
    { type: "sale", ends_at: "2099-01-01T23:59:59.000Z" },
  ])
  const { product } = await shopper().get(`/store/products/${products[0].id}?currency_code=usd`)
  expect(product.variants[0]).toMatchObject({ original_price: 3000, calculated_price: 1950 })
  expect(notices).toContain("Starter set (grouped); Elsewhere (external)")
})

test("Etsy's listings, whose stock is shared out", async () => {
  const { products, notices } = await broughtOnce(file("etsy.csv"))
  const [many, one] = products.sort((a, b) => b.variants.length - a.variants.length)
  expect(many).toMatchObject({
    status: "draft",
    description: "Silver.\nMade to order.",
    material: "silver",
  })
  expect(many.tags.map(({ value }) => value).sort()).toEqual(["gift", "silver ring"])
  expect(offersOf(many)).toEqual([
    ["6 / Matt", null, 2, 4000],
    ["6 / Bright", null, 2, 4000],
    ["7 / Matt", null, 2, 4000],
    ["7 / Bright", null, 1, 4000],
  ])
  expect([one.description, offersOf(one)]).toEqual(["Another ring", [["Default", "R9", 3, 1250]]])
  expect(notices).toMatch(/one price and one stock.*SKU.*: Ring/)
})

test("a Google Merchant feed", async () => {
  const { products, preview } = await broughtOnce(file("google.tsv"))
  expect(products).toMatchObject([
    {
      title: "Socks",
      options: [{ title: "Colour" }],
      variants: [{ weight: 100, barcode: "0012300" }, {}],
    },
  ])
  expect(urlsOf(products[0])).toEqual(["g.jpg", "n.jpg", "x.jpg", "y.jpg"])
  expect(preview.products[0].variants).toEqual([
    {
      title: "Grey",
      sku: "SK-1",
      stock: null,
      prices: [{ currency_code: "eur", amount: 800, sale_amount: 600 }],
    },
    { title: "Green", sku: "SK-2", stock: 0, prices: [{ currency_code: "eur", amount: 800 }] },
  ])
})

test("another shop's export from Medusa v2", async () => {
  const { source, products, notices } = await broughtOnce(file("medusa-v2.csv"))
  expect([source.format, offersOf(products[0]), urlsOf(products[0])]).toEqual([
    "Medusa v2",
    [["Short", "BE-S", null, 2250, 2000]],
    ["b.jpg"],
  ])
  expect([products[0].tags.length, products[0].sales_channels.length]).toEqual([2, 1])
  expect(notices).toContain("name nothing here are passed over: prod_elsewhere; variant_elsewhere")
})

test.each([
  "Item name,Part no.,Unit price (EUR),Qty,Weight (kg),Photo,Cost\nBowl,B-1,7.50,3,0.25,http://localhost/b.jpg,2\nTotal,,7.50,3,,,",
  "Bezeichnung;Art.-Nr.;Preis in €;Bestand;Gewicht;Bild 1;Cost\nBowl;B-1;7,50 €;3;250 g;http://localhost/b.jpg;2",
  "Désignation;Référence;Prix EUR;Quantité;Poids (g);Image;Cost\nBowl;B-1;7,50 euros;3;250;http://localhost/b.jpg;2",
])("plain headings are understood: %#", async (text) => {
  const { products, notices } = await broughtOnce(text)
  expect(products).toMatchObject([
    {
      title: "Bowl",
      thumbnail: "http://localhost/b.jpg",
      variants: [
        {
          sku: "B-1",
          inventory_quantity: 3,
          weight: 250,
          prices: [{ currency_code: "eur", amount: 750 }],
        },
      ],
    },
  ])
  expect(notices).toContain("passed over: Cost.")
})

test("unknown headings are one fault, until they are matched", async () => {
  const store = await newStore(admin)
  const text = "Ding;Kost;Soort\nKom;4,-;Klein\n;;Groot"
  expect(await faultsOf(store, text)).toEqual([expect.stringContaining("match the columns")])
  await expect(faultsOf(store, text, { columns: { Ding: "Thing" } })).rejects.toThrow(
    /400 .*columns.Ding/,
  )
  const { products, notices } = await brought(store, text, {
    columns: { Ding: "Product Title", Kost: "Price", Soort: "Option" },
  })
  expect(offersOf(products[0])).toEqual([
    ["Klein", null, 0, 400],
    ["Groot", null, 0],
  ])
  expect(notices).toContain("no price, and cannot be bought: Kom (Groot)")
})

test.each(["Name,Price", "Product Title,Price USD"])(
  "a row of sums under %s is left out",
  async (header) => {
    const { products, notices } = await brought(
      await newStore(admin),
      `${header}\nCup,5\nJug,6\nTotal,11`,
    )
    expect(products.map(({ title }) => title)).toEqual(["Cup", "Jug"])
    expect(notices).toContain("it holds the sums")
  },
)

const WOO =
  "ID,Type,SKU,Name,Published,Visibility in catalog,Description,Regular price,Sale price,Date sale price ends"

test("a file without handles knows its products by their SKUs, whatever their titles", async () => {
  const store = await newStore(admin)
  await brought(store, `${WOO}\n1,simple,A-1,Album,1,,,10,,\n2,simple,A-2,Album,1,,,20,,`)
  const later = `${WOO}\n3,simple,A-3,Album,1,,,30,,\n2,simple,A-2,Live Album,1,,,21,,`
  const { products, notices } = await brought(store, later)
  expect(products.map((each) => [each.title, ...offersOf(each)[0].slice(1)]).sort()).toEqual([
    ["Album", "A-1", 0, 1000],
    ["Album", "A-3", 0, 3000],
    ["Live Album", "A-2", 0, 2100],
  ])
  expect(notices).toContain("another title: Album becomes Live Album")
  expect((await brought(store, later)).preview.counts.products.unchanged).toBe(2)
})

test("listings of one title are told apart by their pictures", async () => {
  const [store, header] = [
    await newStore(admin),
    "TITLE,PRICE,CURRENCY_CODE,QUANTITY,MATERIALS,IMAGE1",
  ]
  const [gold, tin] = [
    "Brooch,200,USD,1,,http://localhost/gold.jpg",
    "Brooch,8,USD,1,,http://localhost/tin.jpg",
  ]
  await brought(store, [header, gold, tin].join("\n"))
  const { preview } = await brought(store, [header, tin].join("\n"))
  expect(preview.counts.products).toEqual({ created: 0, updated: 0, unchanged: 1 })
})

test("what WooCommerce hides is a draft, its shortcodes go, and a sale that is over is not shown", async () => {
  const row = `1,simple,,Salt &amp; Pepper,1,hidden,[vc_row]A [big] set[/vc_row],10,8,2020-01-01`
  const { products, preview } = await brought(await newStore(admin), `${WOO}\n${row}`)
  expect(products).toMatchObject([
    { status: "draft", description: "A [big] set", handle: expect.not.stringContaining("amp") },
  ])
  expect(preview.products[0].variants[0].prices).toEqual([{ currency_code: "usd", amount: 1000 }])
})

test("the preview names a replaced SKU, a sale that outlasts a new price, and a quote left open", async () => {
  const store = await newStore(admin)
  await brought(store, "Name,SKU,Price,Sale price\nCandle,C1,10,\nJug,J1,39,29")
  const { notices } = await brought(
    store,
    `Name,SKU,Price\nCandle,C2,30\nJug,J1,34\n"Pan 12,P1,5\nPan 14",P2,6`,
  )
  expect(notices).toContain("another SKU: C1 becomes C2")
  expect(notices).toMatch(/still pay the sale price.*: Jug \(J1\)/)
  expect(notices).toMatch(/quote.*: Pan 12/)
})

test("a variant that is named after its values follows them", async () => {
  const store = await newStore(admin)
  await brought(store, "Name,SKU,Size,Cena (zł)\nCap,K1,Small,5")
  const { products } = await brought(store, "Name,SKU,Size\nCap,K1,S")
  expect(products[0].variants).toMatchObject([{ title: "S", prices: [{ currency_code: "pln" }] }])
})

test("a sale price that is no sale is named", async () => {
  const text = "Name,Price,Sale price\nCup,5,4\nJug,5,6\nPot,5,0\nPan,5,"
  const { products, notices } = await brought(await newStore(admin), text)
  expect(products.map((product) => offersOf(product)[0].slice(3))).toEqual([
    [500],
    [500],
    [500],
    [500],
  ])
  expect(notices).toContain("not below the price, is passed over: row 3; row 4.")
})

test("a sheet of SKUs changes prices and stock, also where it has lost their zeros", async () => {
  const store = await newStore(admin)
  await brought(store, "Name,SKU,Size,Price\nCup,'007,S,US$5\nCup,008,L,6 usd")
  const { products } = await brought(store, "SKU,Stock,Price\n7,40,\n008,,6.50")
  expect(offersOf(products[0])).toEqual([
    ["S", "007", 40, 500],
    ["L", "008", 0, 650],
  ])
  expect(await faultsOf(store, "SKU,Price\n9,1\n007,£1")).toEqual([
    'Row 2, column "SKU": "9" is not that of one of your variants',
    `Row 3, column "Price": "£1" has the sign of another currency than its column's: choose the file's currency`,
  ])
})

test("in a plain sheet, titles that differ by a sign are two products, and a SKU renames one", async () => {
  const { store, products } = await broughtOnce(
    "Name,SKU,In stock\nCase 5,C5,3 pcs\nCase 5+,N/A,no",
  )
  expect(products.map(offersOf)).toEqual([[["Default", "C5", 3]], [["Default", null, 0]]])
  const renamed = await brought(store, "Name,SKU\nBox,C5")
  expect(renamed.products.map(({ title }) => title)).toEqual(["Box", "Case 5+"])
})

test("another platform's file is the same with a row of sums, a fence around it, or its ids as 7.0", async () => {
  const file = (id) =>
    `ID,Type,Name,Regular price,Parent,Attribute 1 name,Attribute 1 value(s)\n${id},variable,Cup,,,Size,S\n8,variation,Cup - S,5,id:7,Size,S\n`
  for (const content of [`${file(7)}Total,,,5,,,`, `\`\`\`csv\n${file(7)}\`\`\``, file("7.0")]) {
    const { products } = await brought(await newStore(admin), content)
    expect(products.map(offersOf)).toEqual([[["S", null, 0, 500]]])
  }
})

test("WooCommerce's variations with no stock of their own share their parent's", async () => {
  const { products } = await brought(
    await newStore(admin),
    `ID,Type,Name,In stock?,Stock,Regular price,Parent,Attribute 1 name,Attribute 1 value(s)
7,variable,Cup,1,7,,,Size,"S, L"
8,variation,Cup - S,1,,5,id:7,Size,S
9,variation,Cup - L,1,,6,id:7,Size,L`,
  )
  expect(offersOf(products[0])).toEqual([
    ["S", null, 4, 500],
    ["L", null, 3, 600],
  ])
})

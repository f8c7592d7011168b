import { Client as Connection } from "pg"
import { shopper, superAdmin } from "../../support/client"
import { sql } from "../../support/database"
import { eventually, importFile, newProduct, newRegion, unique } from "../../support/fixtures"
import { buy, newCustomer, newSeller } from "../../support/shopping"

const THROUGH_MEDUSA = "&created_at[gt]=1970-01-01"

let admin, region
beforeAll(async () => {
  admin = await superAdmin()
  region = await newRegion(admin)
})

const pathOf = ({ id }) => `/store/products?store_id=${id}&region_id=${region.id}`
const variantOf = async (seller, client = shopper(), more = "") =>
  (await client.get(pathOf(seller) + more)).products[0]?.variants[0]

/** Asks until the page comes from the cache. Other tests' changes may empty that meanwhile. */
const cached = (seller) =>
  eventually(
    () => shopper().try("GET", pathOf(seller)),
    ({ headers }) => headers.get("server-timing") === "cache;desc=hit",
  )

const newPriceList = ({ variant }, amount, fields) =>
  admin.post("/admin/price-lists", {
    name: unique("Sale"),
    description: "Sale",
    type: "sale",
    status: "active",
    prices: [{ variant_id: variant.id, currency_code: "usd", amount }],
    ...fields,
  })

test("the next read shows a price, a sale, an import and a suspension", async () => {
  const seller = await newSeller(admin, region)
  const { staff, product, variant } = seller
  const after = async (change) => (await cached(seller), await change(), variantOf(seller))

  const prices = [{ currency_code: "usd", amount: 1200 }]
  const path = `/admin/products/${product.id}/variants/${variant.id}`
  expect((await after(() => staff.post(path, { prices }))).calculated_price).toBe(1200)
  expect((await after(() => buy(region, [[seller, 3]]))).inventory_quantity).toBe(97)
  const csv = `Product Id,Variant Id,Price USD\n${product.id},${variant.id},15.00\n`
  expect((await after(() => importFile(staff, csv))).calculated_price).toBe(1500)
  expect(await after(() => admin.post(`/admin/stores/${seller.id}/suspend`))).toBeUndefined()
})

test("SQL run by hand shows at once, in whichever table", async () => {
  const seller = await newSeller(admin, await newRegion(admin), {
    images: [(await shopper().get("/store/products?handle=speckled-mug")).products[0].thumbnail],
    tags: [{ value: unique("tag") }],
    type: { value: unique("type") },
  })
  const { price_list } = await newPriceList(seller, 900)
  const { id, images, tags, type, options, variant, profile_id } = seller.product
  const rate = unique("txr")

  for (const statement of [
    `UPDATE store SET name = 'By hand' WHERE id = '${seller.id}'`,
    `UPDATE product SET subtitle = 'By hand' WHERE id = '${id}'`,
    `UPDATE product_variant SET inventory_quantity = 1 WHERE id = '${variant.id}'`,
    `UPDATE money_amount SET amount = 1100 WHERE id = '${variant.prices[0].id}'`,
    `UPDATE price_list SET type = 'override' WHERE id = '${price_list.id}'`,
    `DELETE FROM money_amount WHERE price_list_id = '${price_list.id}'`,
    `UPDATE image SET url = url || '?2' WHERE id = '${images[0].id}'`,
    `DELETE FROM product_images WHERE product_id = '${id}'`,
    `UPDATE product_tag SET value = value || '!' WHERE id = '${tags[0].id}'`,
    `DELETE FROM product_tags WHERE product_id = '${id}'`,
    `UPDATE product_type SET value = value || '!' WHERE id = '${type.id}'`,
    `UPDATE product_option SET title = 'Fit' WHERE id = '${options[0].id}'`,
    `UPDATE product_option_value SET value = 'Wide' WHERE variant_id = '${variant.id}'`,
    `UPDATE shipping_profile SET name = 'By hand' WHERE id = '${profile_id}'`,
    `INSERT INTO tax_rate (id, name, rate, region_id) VALUES ('${rate}', 'Low', 5, '${region.id}');
     INSERT INTO product_tax_rate (product_id, rate_id) VALUES ('${id}', '${rate}')`,
    `UPDATE tax_rate SET rate = 6 WHERE id = '${rate}'`,
    `SET session_replication_role = replica; UPDATE product SET weight = 5 WHERE id = '${id}'`,
    `DELETE FROM product_sales_channel WHERE product_id = '${id}'`,
  ]) {
    const before = await cached(seller)
    await sql(statement)
    const after = await shopper().get(pathOf(seller))
    expect([statement, after]).not.toEqual([statement, before.body])
    expect([statement, after]).toEqual([
      statement,
      await shopper().get(pathOf(seller) + THROUGH_MEDUSA),
    ])
  }
})

test("staff's next list of products shows every change, also of a draft, and only their own", async () => {
  const [seller, rival] = [await newSeller(admin, region), await newSeller(admin, region)]
  const { id, variant, tags } = await newProduct(seller.staff, {
    status: "draft",
    tags: [{ value: unique("tag") }],
  })
  const list = ({ staff }) =>
    staff.try("GET", "/admin/products?fields=id,title&expand=variants,variants.prices,tags")
  const draftAfter = async (statement) => {
    await eventually(
      () => list(seller),
      ({ headers }) => headers.get("server-timing") === "cache;desc=hit",
    )
    await sql(statement)
    return (await list(seller)).body.products.find((product) => product.id === id)
  }

  expect(await draftAfter(`UPDATE product SET title = 'New' WHERE id = '${id}'`)).toMatchObject({
    title: "New",
  })
  expect(
    await draftAfter(`UPDATE money_amount SET amount = 7 WHERE id = '${variant.prices[0].id}'`),
  ).toMatchObject({ variants: [{ prices: [{ amount: 7 }] }] })
  expect(
    await draftAfter(`UPDATE product_tag SET value = value || '!' WHERE id = '${tags[0].id}'`),
  ).toMatchObject({ tags: [{ value: `${tags[0].value}!` }] })
  expect((await list(rival)).body.products.map(({ id }) => id)).toEqual([rival.product.id])
  expect(
    await draftAfter(`UPDATE product SET deleted_at = now() WHERE id = '${id}'`),
  ).toBeUndefined()
})

test("a change shows when it commits, also after later ones have", async () => {
  const [slow, quick] = await Promise.all([newSeller(admin, region), newSeller(admin, region)])
  const restock = "UPDATE product_variant SET inventory_quantity = 7 WHERE id = $1"
  const connection = new Connection(process.env.TEST_DATABASE_URL)
  await connection.connect()
  try {
    await connection.query("BEGIN")
    await connection.query(restock, [slow.variant.id])
    await sql(restock, [quick.variant.id])
    await cached(slow)
    expect((await variantOf(slow)).inventory_quantity).toBe(100)
    await connection.query("COMMIT")
  } finally {
    await connection.end()
  }
  expect((await variantOf(slow)).inventory_quantity).toBe(7)
})

test("a sale starts and ends by its dates, with no write", async () => {
  const seller = await newSeller(admin, region)
  const [starts, ends] = [Date.now() + 2000, Date.now() + 4000]
  await newPriceList(seller, 700, { starts_at: new Date(starts), ends_at: new Date(ends) })

  for (let asked = 0; asked < ends;) {
    asked = Date.now()
    const price = (await variantOf(seller)).calculated_price
    const answered = Date.now()
    if (asked >= starts && answered < ends) expect(price).toBe(700)
    if (asked >= ends || answered < starts) expect(price).toBe(1000)
    await new Promise((resolve) => setTimeout(resolve, 100))
  }
})

describe.each([
  ["the fast path", ""],
  ["Medusa's path", THROUGH_MEDUSA],
])("on %s", (_, more) => {
  test("a group's prices reach its members alone, for as long as they are members", async () => {
    const seller = await newSeller(admin, region)
    const [member, other] = await Promise.all([newCustomer(), newCustomer()])
    const customer_ids = [{ id: member.customer.id }]
    const customer_groups = []
    for (const name of [unique("Trade"), unique("Club")]) {
      const { id } = (await admin.post("/admin/customer-groups", { name })).customer_group
      await admin.post(`/admin/customer-groups/${id}/customers/batch`, { customer_ids })
      customer_groups.push({ id })
    }
    await newPriceList(seller, 617, { customer_groups })

    expect((await variantOf(seller, member.client, more)).calculated_price).toBe(617)
    const unpriced = `/store/products?store_id=${seller.id}&currency_code=gbp`
    for (const client of [other.client, shopper()]) {
      for (const path of [pathOf(seller), unpriced]) {
        const [{ variants }] = (await client.get(path + more)).products
        expect(variants[0].prices.map(({ amount }) => amount)).toEqual([1000])
      }
    }
    for (const { id } of customer_groups)
      await admin.delete(`/admin/customer-groups/${id}/customers/batch`, { customer_ids })
    expect((await variantOf(seller, member.client, more)).calculated_price).toBe(1000)
  })

  test("each product in a list is taxed at its own rate", async () => {
    const seller = await newSeller(admin, region)
    const book = await newProduct(seller.staff)
    const rate = { name: "Books", code: "books", rate: 5, region_id: region.id }
    await admin.post("/admin/tax-rates", { ...rate, products: [book.id] })
    const { products } = await shopper().get(pathOf(seller) + more)
    expect(products.map(({ variants }) => variants[0].calculated_tax)).toEqual([50, 100])
  })

  test("a page is compressed, and is not sent again while its ETag holds", async () => {
    const seller = await newSeller(admin, region)
    // Without a cache-control of its own, fetch adds "no-cache" to a conditional request.
    const get = (headers) =>
      shopper().try("GET", pathOf(seller) + more, undefined, {
        "cache-control": "max-age=0",
        ...headers,
      })
    const [packed, plain] = [await get(), await get({ "accept-encoding": "identity" })]
    expect([packed, plain].map(({ headers }) => headers.get("content-encoding"))).toEqual([
      "gzip",
      null,
    ])
    expect(packed.body).toEqual(plain.body)

    const known = { "if-none-match": packed.headers.get("etag") }
    expect((await get(known)).status).toBe(304)
    await seller.staff.post(`/admin/products/${seller.product.id}`, { subtitle: "New" })
    expect((await get(known)).status).toBe(200)
  })
})

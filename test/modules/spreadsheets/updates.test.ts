import { fromCell } from "../../../src/modules/custom-fields/cells"
import { connect } from "../../../src/platform/database/connect"
import { superAdmin } from "../../support/client"
import { sql } from "../../support/database"
import { eventually, importFile, newStore, runJob } from "../../support/fixtures"
import { brought, offersOf } from "../../support/imports"

let admin

beforeAll(async () => (admin = await superAdmin()))

const withPictures = (...names) =>
  `Name,SKU,Photo\nCup,C1,${names.map((name) => `http://localhost/${name}`).join(" ")}`
const looksOf = ({ products: [{ thumbnail, images }] }) =>
  [thumbnail, ...images.map(({ url }) => url)].map((url) => url?.split("/").at(-1))

test("a later file's pictures come in its order, and the first takes the place of a thumbnail that is gone", async () => {
  const store = await newStore(admin)
  await brought(store, "Name,SKU\nCup,C1")
  expect(looksOf(await brought(store, withPictures("a", "b")))).toEqual(["a", "a", "b"])
  expect(looksOf(await brought(store, withPictures("b", "a")))).toEqual(["a", "b", "a"])
  expect(looksOf(await brought(store, withPictures("c", "b")))).toEqual(["c", "c", "b"])
  const again = await brought(store, withPictures("c", "b"))
  expect(again.preview.counts.products.updated).toBe(0)
})

// Other suites add markets whose prices include tax. An import repeats its prices for each of them.
test("a sale price that names no currency is in that of the only price", async () => {
  const { products } = await brought(await newStore(admin), "Name,Price (EUR),Sale Price\nCup,10,8")
  const [{ id }] = products[0].variants
  const prices = await sql(
    `SELECT currency_code, amount, price_list_id IS NOT NULL AS is_sale FROM money_amount price
     JOIN product_variant_money_amount ON money_amount_id = price.id
     WHERE variant_id = $1 AND region_id IS NULL ORDER BY amount`,
    [id],
  )
  expect(prices).toEqual([
    { currency_code: "eur", amount: 800, is_sale: true },
    { currency_code: "eur", amount: 1000, is_sale: false },
  ])
})

test("a sale whose list has been made a draft is not taken for running", async () => {
  const store = await newStore(admin)
  const file = "Name,SKU,Price,Sale Price\nCup,C1,10,8"
  await brought(store, file)
  const [list] = (await store.staff.get("/admin/price-lists")).price_lists
  await store.staff.post(`/admin/price-lists/${list.id}`, { status: "draft" })
  await brought(store, file)
  const running = await sql(
    "SELECT amount FROM money_amount JOIN price_list list ON list.id = price_list_id WHERE status = 'active' AND list.store_id = $1 AND region_id IS NULL",
    [store.id],
  )
  expect(running).toEqual([{ amount: 800 }])
})

test("a product's categories beyond the twentieth are named", async () => {
  const names = Array.from({ length: 21 }, (_, n) => `Kind ${n + 1}`)
  const file = `Type,Name,Regular price,Published,Categories\nsimple,Cup,5,1,"${names.join(", ")}"`
  expect((await brought(await newStore(admin), file)).notices).toContain(
    "Passed over, as only a product's first 20 categories are read: Kind 21",
  )
})

test("a price list's file can name its encoding", async () => {
  const store = await newStore(admin)
  await brought(store, "Name,SKU,Price\nSpoon,Łyżka-dębowa,10")
  const { price_list } = await store.staff.post("/admin/price-lists", {
    ...{ name: "Sale", description: "Sale", type: "sale", prices: [] },
  })
  const file = Buffer.from("SKU,Price USD\n\xa3y\xbfka-d\xeabowa,7", "latin1")
  const context = { type: "price-list-import", price_list_id: price_list.id }
  const job = await importFile(store.staff, file, { ...context, encoding: "windows-1250" })
  expect([job.status, job.result.count]).toEqual(["completed", 1])
})

test("an import waits for a product before it locks that product's variants", async () => {
  const store = await newStore(admin)
  const { products } = await brought(store, "Name,SKU,Price\nCup,C1,10")
  const editor = await connect(process.env.TEST_DATABASE_URL)
  try {
    await editor.query("BEGIN")
    await editor.query("SELECT 1 FROM product WHERE id = $1 FOR NO KEY UPDATE", [products[0].id])
    const importing = brought(store, "Name,SKU,Price\nCup,C1,12")
    const blocked = "SELECT 1 FROM pg_stat_activity WHERE $1 = ANY(pg_blocking_pids(pid))"
    await eventually(async () => (await sql(blocked, [editor.processID])).length)
    await editor.query("SELECT 1 FROM product_variant WHERE product_id = $1 FOR UPDATE NOWAIT", [
      products[0].id,
    ])
    await editor.query("COMMIT")
    expect(offersOf((await importing).products[0])).toEqual([["Default", "C1", 0, 1200]])
  } finally {
    await editor.end()
  }
})

test("the export of order lines has the rules of the other exports", async () => {
  const { id, staff } = await newStore(admin)
  const context = { filterable_fields: { customer: { email: "a@example.com" } } }
  const job = { type: "order-line-export", context }
  expect((await staff.try("POST", "/admin/batch-jobs", job)).body.message).toBe(
    "context.filterable_fields.customer cannot be filtered on",
  )
  await admin.post(`/admin/stores/${id}/suspend`)
  expect((await runJob(staff, "order-line-export")).status).toBe("completed")
})

test("a cell of JSON may spell out an emoji, but not half of one", () => {
  expect(fromCell({ type: "json" }, '["\\ud83d\\ude00"]')).toEqual(["😀"])
  expect(() => fromCell({ type: "json" }, '["\\ud83d"]')).toThrow("cannot be stored")
})

import { randomInt } from "node:crypto"
import { Client, shopper, superAdmin } from "../support/client"
import { sql } from "../support/database"
import { exportFile, importFile, newLogin, newProduct, newStore, unique } from "../support/fixtures"
import { buy, newCart, twoSellers } from "../support/shopping"

const LONG = "x".repeat(2001)
const VAST = { a: "x".repeat(100_000) }

let admin, shop, a, cart, guest
beforeAll(async () => {
  ;[admin, guest] = [await superAdmin(), shopper()]
  ;({ a } = shop = await twoSellers(admin))
  cart = await newCart(shop.region, [[a, 1]])
})

async function newCustomer() {
  const login = newLogin()
  const { customer } = await guest.post("/store/customers", {
    ...login,
    first_name: "A",
    last_name: "B",
  })
  const { access_token } = await guest.post("/store/auth/token", login)
  return { id: customer.id, client: new Client({ authorization: `Bearer ${access_token}` }) }
}

test("text past its limit is refused by its field's name", async () => {
  const [ofCart, ofProduct] = [`/store/carts/${cart.id}`, `/admin/products/${a.product.id}`]
  const line = { variant_id: a.variant.id, quantity: 1 }
  const person = { ...newLogin(), first_name: "A", last_name: "B" }
  for (const [client, path, body, field] of [
    [guest, ofCart, { shipping_address: { address_2: LONG } }, "shipping_address.address_2"],
    [guest, ofCart, { billing_address: { metadata: VAST } }, "billing_address.metadata"],
    [guest, ofCart, { context: VAST }, "context"],
    [guest, `${ofCart}/line-items`, { ...line, metadata: VAST }, "metadata"],
    [guest, "/store/customers", { ...person, phone: LONG }, "phone"],
    [guest, "/store/customers", { ...person, last_name: LONG }, "last_name"],
    [a.staff, ofProduct, { title: LONG }, "title"],
    [a.staff, ofProduct, { tags: [{ value: LONG }] }, "tags.0.value"],
    [a.staff, ofProduct, { type: { value: LONG } }, "type.value"],
    [a.staff, ofProduct, { images: [LONG.repeat(50)] }, "images.0"],
    [a.staff, `${ofProduct}/metadata`, { key: "a", value: LONG.repeat(50) }, "value"],
    [a.staff, `${ofProduct}/variants/${a.variant.id}`, { sku: LONG }, "sku"],
    [a.staff, `/admin/shipping-options/${a.option.id}`, { name: LONG }, "name"],
    [a.staff, `/admin/users/${a.user.id}`, { first_name: LONG }, "first_name"],
  ]) {
    expect(await client.refusal("POST", path, body)).toMatch(
      new RegExp(`^400 ${field} must not be longer than [\\d,]+ characters`),
    )
  }
  const address = { address_2: "😀".repeat(2000), metadata: { name: LONG } }
  expect(await guest.status("POST", ofCart, { shipping_address: address })).toBe(200)
})

test("a shopper's stored address is accepted unchanged, but not in another's cart", async () => {
  const [{ id, client }, address_2] = [await newCustomer(), unique(LONG)]
  const addressId = unique("addr")
  await sql("INSERT INTO address (id, customer_id, address_2) VALUES ($1, $2, $3)", [
    addressId,
    id,
    address_2,
  ])
  const path = `/store/customers/me/addresses/${addressId}`
  expect(await client.status("POST", path, { address_2, city: "Bath" })).toBe(200)
  expect(await client.status("POST", path, { address_2: `${address_2}!` })).toBe(400)

  const body = { shipping_address: { address_2 } }
  const own = (await client.post("/store/carts", { region_id: shop.region.id })).cart
  expect(await client.status("POST", `/store/carts/${own.id}`, body)).toBe(200)
  expect(await guest.status("POST", `/store/carts/${own.id}`, body)).toBe(200)
  expect(await guest.status("POST", `/store/carts/${cart.id}`, body)).toBe(400)
})

test("a store's stored product is accepted unchanged, through the API and an import", async () => {
  const { staff, product, variant } = shop.b
  const path = `/admin/products/${product.id}`
  const stored = {
    title: LONG,
    tags: [{ value: unique(LONG) }],
    metadata: VAST,
    variants: [{ id: variant.id, title: LONG, metadata: VAST }],
  }
  await admin.post(path, stored)
  expect(await staff.refusal("POST", path, { ...stored, metadata: { ...VAST, b: 1 } })).toBe("200")
  expect(await staff.refusal("POST", `${path}/variants/${variant.id}`, { title: LONG })).toBe("200")
  expect(await staff.status("POST", path, { metadata: { b: VAST.a } })).toBe(400)
  expect((await importFile(staff, await exportFile(staff))).status).toBe("completed")
  await admin.delete(path)
})

test.each(["Product Subtitle", "Product Tags", "Product Type", "Variant SKU", "Option 1 Value"])(
  "an import names the row whose %s is too long",
  async (heading) => {
    const { staff } = await newStore(admin)
    const row = { "Product Title": "Lamp", "Option 1 Name": "Size", "Option 1 Value": "S" }
    row[heading] = LONG
    const file = `${Object.keys(row)}\n${Object.values(row)}\n`
    const outcome = await importFile(staff, file).then(JSON.stringify, String)
    expect(outcome).toMatch(new RegExp(`Row 2, column .+${heading}.+ longer than 2,000 characters`))
    expect((await staff.get("/admin/products")).count).toBe(0)
  },
)

/** Text that PostgreSQL cannot compress, of three bytes a character. */
const chinese = (length) =>
  Array.from({ length }, () => String.fromCodePoint(randomInt(0x4e00, 0x9fff))).join("")

test("indexed text is limited in bytes, for super-admins too", async () => {
  const text = chinese(2000)
  const ofProduct = `/admin/products/${a.product.id}`
  const ofVariant = `${ofProduct}/variants/${a.variant.id}`
  const discount = {
    rule: { type: "percentage", value: 10, allocation: "total" },
    regions: [shop.region.id],
  }
  const note = { resource_id: a.product.id, resource_type: "product", value: "A note" }
  for (const [client, path, body, field] of [
    ...["sku", "barcode", "ean", "upc"].map((name) => [a.staff, ofVariant, { [name]: text }, name]),
    [admin, ofVariant, { sku: chinese(4000) }, "sku"],
    [a.staff, ofProduct, { variants: [{ id: a.variant.id, sku: text }] }, "variants.0.sku"],
    [a.staff, ofProduct, { handle: text }, "handle"],
    [a.staff, "/admin/discounts", { ...discount, code: text }, "code"],
    [guest, `/store/carts/${cart.id}`, { email: `${chinese(1900)}@example.com` }, "email"],
    [admin, "/admin/notes", { ...note, resource_type: text }, "resource_type"],
    [admin, "/admin/collections", { title: text }, "title"],
    [admin, "/admin/product-categories", { name: text }, "name"],
    [admin, "/admin/customer-groups", { name: text }, "name"],
    [admin, "/admin/return-reasons", { label: "Other", value: text }, "value"],
  ]) {
    expect(await client.refusal("POST", path, body)).toBe(
      `400 ${field} must not be longer than 2,000 bytes in UTF-8`,
    )
  }
  const { staff } = await newStore(admin)
  const longest = () => `${chinese(666)}ab`
  const product = await newProduct(staff, {
    title: text,
    handle: longest(),
    tags: [{ value: text }],
    type: { value: text },
    variant: { sku: longest(), barcode: longest(), ean: longest(), upc: longest() },
  })
  expect([product.title, product.variant.sku.length]).toEqual([text, 668])
  await staff.delete(`/admin/products/${product.id}`)
})

test("a claim's tag, which is indexed, is limited in bytes", async () => {
  const { id, items } = (await buy(shop.region, [[a, 1]])).partOf(a)
  const claim_items = [{ item_id: items[0].id, quantity: 1, tags: [chinese(2000)] }]
  expect(
    await a.staff.refusal("POST", `/admin/orders/${id}/claims`, { type: "refund", claim_items }),
  ).toBe("400 claim_items.0.tags.0 must not be longer than 2,000 bytes in UTF-8")
})

test("a handle that is made from a title, and outgrows its index, is named", async () => {
  // Each digit gets two hyphens.
  const title = chinese(160) + [...chinese(380)].map((letter) => letter + randomInt(10)).join("")
  const answer = await admin.refusal("POST", "/admin/collections", { title })
  expect(answer).toBe("400 handle must not be longer than 2,000 bytes in UTF-8")
})

test("an import names the row whose SKU has too many bytes", async () => {
  const { staff } = await newStore(admin)
  const file = `Product Title,Variant SKU\nLamp,${chinese(2000)}\n`
  expect(await importFile(staff, file).then(JSON.stringify, String)).toMatch(
    /Row 2, column .+Variant SKU.+ longer than 2,000 bytes/,
  )
})

describe("merged fields", () => {
  const PART = "x".repeat(99_000)

  test("cannot grow past their total by repeated posts", async () => {
    const { client } = await newCustomer()
    const { staff } = await newStore(admin)
    const product = await newProduct(staff)
    const own = await newCart(shop.region, [[a, 1]])
    const [ofCart, ofProduct] = [`/store/carts/${own.id}`, `/admin/products/${product.id}`]
    const plain = (key) => ({ metadata: { [key]: PART } })
    for (const [caller, path, bodyOf, field = "metadata"] of [
      [client, "/store/customers/me", plain],
      [guest, ofCart, (key) => ({ context: { [key]: PART } }), "context"],
      [guest, `${ofCart}/line-items/${own.items[0].id}`, (key) => ({ quantity: 1, ...plain(key) })],
      [staff, `${ofProduct}/metadata`, (key) => ({ key, value: PART })],
      [staff, `${ofProduct}/variants/${product.variant.id}`, plain],
      [staff, "/admin/store", plain],
    ]) {
      const answers = []
      for (const key of ["a", "b", "c"])
        answers.push(await caller.refusal("POST", path, bodyOf(key)))
      expect([path, ...answers]).toEqual([
        path,
        "200",
        "200",
        `400 ${field} must not be longer than 250,000 characters together with what is stored`,
      ])
    }
    await staff.delete(ofProduct)
  })

  test("that are past it already can be sent back and shrunk", async () => {
    const { id, client } = await newCustomer()
    const stored = { a: PART, b: PART, c: PART, d: PART }
    await admin.post(`/admin/customers/${id}`, { metadata: stored })
    const send = (metadata) => client.status("POST", "/store/customers/me", { metadata })
    expect([await send(stored), await send({ e: "1" }), await send({ a: "" })]).toEqual([
      200, 400, 200,
    ])
    const { customer } = await client.get("/store/customers/me")
    expect(Object.keys(customer.metadata)).toEqual(["b", "c", "d"])
  })
})

import { Client, shopper, superAdmin } from "../support/client"
import { sql } from "../support/database"
import { exportFile, importFile, newLogin, newStore, unique } from "../support/fixtures"
import { newCart, twoSellers } from "../support/shopping"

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

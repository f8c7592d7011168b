import { shopper, superAdmin } from "../../support/client"
import { migratedDatabase } from "../../support/database"
import {
  exportFile,
  idsOf,
  importFile,
  newProduct,
  newRegion,
  newStore,
} from "../../support/fixtures"
import { inside } from "../../support/inside"
import { jsonFile, markethall, startServer } from "../../support/process"
import { buy, newCustomer, newSeller } from "../../support/shopping"

const VALUES = {
  string: ["Oak", 5],
  text: ["Two\nlines", {}],
  integer: [24, 1.5],
  float: [1.234, "1"],
  boolean: [false, "no"],
  date: ["2026-02-28", "2026-02-30"],
  time: ["14:30:00", "25:00"],
  datetime: ["2026-02-28T13:00:00.000Z", "2026-02-28"],
  json: [{ a: [1, null] }],
  array: [["a, b", 2], "a"],
  enum: ["red", "green"],
}
const GOOD = Object.fromEntries(Object.entries(VALUES).map(([type, [value]]) => [type, value]))
const SHOWN_AND_NOT = { shown: { type: "string", public: true }, note: { type: "string" } }
const DECLARED = {
  product: {
    ...Object.fromEntries(Object.keys(VALUES).map((type) => [type, { type, public: true }])),
    enum: {
      type: "enum",
      enum: ["red", "blue"],
      nullable: false,
      defaultValue: "blue",
      public: true,
    },
    note: { type: "string" },
  },
  store: SHOWN_AND_NOT,
  customer: SHOWN_AND_NOT,
  order: SHOWN_AND_NOT,
}

let env, server, admin, visitor
beforeAll(async () => {
  env = { DATABASE_URL: await migratedDatabase(), CUSTOM_FIELDS: jsonFile(DECLARED) }
  server = await startServer(env)
  ;[admin, visitor] = [await superAdmin(server.url), shopper(server.url)]
})
afterAll(() => server?.stop())

test("every type is written, merged and read, and goes through export and import", async () => {
  const { staff } = await newStore(admin)
  const { id, custom_fields } = await newProduct(staff)
  expect(custom_fields).toMatchObject({ string: null, enum: "blue" })
  await staff.post(`/admin/products/${id}`, {
    custom_fields: { ...GOOD, time: "14:30", datetime: "2026-02-28T14:00:00+01:00" },
  })
  const { product } = await staff.post(`/admin/products/${id}`, { custom_fields: { note: "Ours" } })
  expect(product.custom_fields).toEqual({ ...GOOD, note: "Ours" })
  expect((await visitor.get(`/store/products/${id}`)).product.custom_fields).toEqual(GOOD)

  const other = await newStore(admin)
  const csv = (await exportFile(staff)).replace(/\b(prod|variant)_\w{26}/g, "")
  expect((await importFile(other.staff, csv)).result.errors).toBeUndefined()
  expect((await other.staff.get("/admin/products")).products[0].custom_fields).toEqual(
    product.custom_fields,
  )
})

test("a wrong value is refused by name, and nothing of the request is saved", async () => {
  const { id, title } = await newProduct(admin)
  const wrong = [
    ...Object.entries(VALUES)
      .filter(([, values]) => values.length > 1)
      .map(([name, [, value]]) => [name, value]),
    ["enum", null],
    ["unknown", 1],
  ]
  for (const [name, value] of wrong) {
    const body = { title: "Changed", custom_fields: { [name]: value } }
    expect(await admin.refusal("POST", `/admin/products/${id}`, body)).toMatch(
      `400 custom_fields.${name} `,
    )
  }
  expect((await admin.get(`/admin/products/${id}`)).product.title).toBe(title)
})

test("storefronts filter by public fields, defaults included, and by no others", async () => {
  const { id, staff } = await newStore(admin)
  const [red, plain] = [
    await newProduct(staff, { custom_fields: { ...GOOD, note: "x" } }),
    await newProduct(staff),
  ]
  const found = async (filter) =>
    idsOf((await visitor.get(`/store/products?store_id=${id}&custom_fields${filter}`)).products)
  for (const filter of [
    "[enum]=red",
    "[string]=Oak&q=Product",
    "[integer][gte]=24",
    "[float]=1.234",
    "[boolean]=false",
    "[array]=[2]",
    "[date][lt]=2027-01-01",
  ]) {
    expect([filter, await found(filter.replace("=[2]", "=%5B2%5D"))]).toEqual([filter, [red.id]])
  }
  expect(await found("[enum]=blue")).toEqual([plain.id])
  expect(await found("[enum][]=blue&custom_fields[enum][]=red")).toEqual(idsOf([red, plain]))
  expect(await found("[string]=' OR 1=1 --")).toEqual([])
  for (const filter of ["[note]=x", "[integer]=many", "[integer][near]=1"])
    await expect(found(filter)).rejects.toThrow(/400 .*custom_fields\./)
  await expect(
    shopper(server.url).post("/store/products/search", { custom_fields: { enum: [] } }),
  ).rejects.toThrow(/400 .*custom_fields.enum must not be an empty/)
})

test("stores, customers and orders have theirs, scoped like their owner", async () => {
  const region = await newRegion(admin)
  const [seller, rival] = [await newSeller(admin, region), await newStore(admin)]
  const { client, customer } = await newCustomer(server.url)
  const order = (await buy(region, [[seller, 1]], { client, email: customer.email })).partOf(seller)
  const body = { custom_fields: { shown: "Yes", note: "Private" } }

  for (const [owner, id, writer] of [
    ["store", seller.id, seller.staff],
    ["order", order.id, seller.staff],
    ["customer", customer.id, admin],
  ]) {
    const path = `/admin/${owner}s/${id}`
    expect((await writer.post(path, body))[owner]).toMatchObject(body)
    expect((await seller.staff.get(path))[owner]).toMatchObject(body)
    expect(await rival.staff.status("GET", path)).toBe(404)
  }
  expect(
    await seller.staff.status("POST", `/admin/orders/${order.id}`, { email: "mine@example.com" }),
  ).toBe(403)
  for (const path of [
    `/store/stores/${seller.id}`,
    `/store/orders/${order.id}`,
    "/store/customers/me",
  ]) {
    const { text, body } = await client.try("GET", path)
    expect([Object.values(body)[0].custom_fields, text.includes("Private")]).toEqual([
      { shown: "Yes" },
      false,
    ])
  }
})

test("code has a service, and a field that is removed keeps its values", async () => {
  const { id } = await newProduct(admin, { custom_fields: { string: "Oak", integer: 1 } })
  const fewer = jsonFile({ product: { integer: { type: "integer", defaultValue: 7 } } })
  const seen = await inside(
    { ...env, CUSTOM_FIELDS: fewer },
    ({ services: { customFieldService: fields }, asSystem }, id) =>
      asSystem("test", async () => [
        await fields.upsert("product", id, { integer: 2 }),
        await fields.list("product", [id]),
        await fields.delete("product", id),
      ]),
    id,
  )
  expect(seen).toEqual([{ integer: 2 }, { [id]: { integer: 2 } }, { integer: 7 }])
  expect((await admin.get(`/admin/products/${id}`)).product.custom_fields).toMatchObject({
    string: "Oak",
    integer: null,
  })
})

test.each([
  [{ product: { size: { type: "huge" } } }, "product.size.type: Invalid enum value"],
  [{ product: { size: { type: "enum" } } }, "product.size: The type enum"],
  [
    { product: { size: { type: "integer", defaultValue: "1" } } },
    "product.size: defaultValue must be a whole number",
  ],
  [
    { order: { size: { type: "integer", nullable: false } } },
    "order.size: A field that is not nullable",
  ],
  [{ products: {} }, "Unrecognized key(s) in object: 'products'"],
])("the declaration %j stops the start", async (declared, cause) => {
  const { code, output } = await markethall(["migrate"], { CUSTOM_FIELDS: jsonFile(declared) })
    .finished
  expect([code, output]).toEqual([1, expect.stringContaining(`cannot be used. ${cause}`)])
})

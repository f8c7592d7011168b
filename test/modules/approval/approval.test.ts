import { shopper, superAdmin } from "../../support/client"
import { newDatabase, NO_RIGHTS } from "../../support/database"
import { importFile, newProduct, newRegion, newStore } from "../../support/fixtures"
import { writtenMail } from "../../support/mail"
import { ADMIN, jsonFile, startServer } from "../../support/process"
import { GERMAN_MUG, newMug, speaking, translate } from "../../support/translations"

let server, admin
beforeAll(async () => {
  const CUSTOM_FIELDS = jsonFile({ product: { maker: { type: "string", public: true } } })
  server = await startServer({
    DATABASE_URL: await newDatabase(NO_RIGHTS),
    PRODUCT_APPROVAL: "on",
    CUSTOM_FIELDS,
  })
  admin = await superAdmin(server.url)
})
afterAll(() => server?.stop())

const stateOf = async ({ id }) => (await admin.get(`/admin/products/${id}`)).product.status
const approve = ({ id }) => admin.post(`/admin/products/${id}/approve`)

test("a store's product waits, is rejected with a reason, and is published once approved", async () => {
  const { staff } = await newStore(admin)
  const product = await newProduct(staff)
  const path = `/admin/products/${product.id}`
  const onSale = () => shopper(server.url).status("GET", `/store/products/${product.id}`)
  expect([product.status, await onSale(), await staff.status("POST", `${path}/approve`)]).toEqual([
    "proposed",
    404,
    403,
  ])

  expect(await admin.refusal("POST", `${path}/reject`, {})).toMatch(/^400 reason/)
  await admin.post(`${path}/reject`, { reason: "Needs a picture" })
  expect((await staff.get(path)).product).toMatchObject({
    status: "rejected",
    rejection_reason: "Needs a picture",
  })
  expect((await staff.post(path, { status: "published" })).product).toMatchObject({
    status: "proposed",
    rejection_reason: null,
  })
  await approve(product)
  expect(await onSale()).toBe(200)
})

test("text and pictures send a published product back, and price and stock do not", async () => {
  const { staff } = await newStore(admin)
  const product = await newProduct(staff)
  const {
    variant,
    options: [option],
  } = product
  await approve(product)
  const prices = [{ currency_code: "usd", amount: 5 }]
  for (const [path, body, status] of [
    [`/variants/${variant.id}`, { prices, inventory_quantity: 3 }, "published"],
    [
      "",
      {
        title: product.title,
        status: "published",
        weight: 5,
        variants: [{ id: variant.id, inventory_quantity: 9 }],
      },
      "published",
    ],
    ["", { description: "New" }, "proposed"],
    ["", { metadata: { call: "New" } }, "proposed"],
    ["", { tags: [{ value: "New" }] }, "proposed"],
    [`/variants/${variant.id}`, { sku: "New" }, "proposed"],
    [`/variants/${variant.id}`, { metadata: { call: "New" } }, "proposed"],
    ["", { images: ["http://localhost/new.png"] }, "proposed"],
    ["", { custom_fields: { maker: "New" } }, "proposed"],
    [`/variants/${variant.id}`, { title: "New" }, "proposed"],
    [`/variants/${variant.id}`, { options: [{ option_id: option.id, value: "New" }] }, "proposed"],
    [
      "/variants",
      { title: "More", prices, options: [{ option_id: option.id, value: "More" }] },
      "proposed",
    ],
    [`/options/${option.id}`, { title: "New" }, "proposed"],
  ]) {
    await staff.post(`/admin/products/${product.id}${path}`, body)
    expect([body, await stateOf(product)]).toEqual([body, status])
    if (status === "proposed") await approve(product)
  }
})

test("an import and the sample are reviewed too", async () => {
  const { staff } = await newStore(admin)
  const importing = async (title, price) => {
    await importFile(
      staff,
      `Product Handle,Product Title,Product Status,Price USD\nlamp,${title},published,${price}`,
    )
    return (await staff.get("/admin/products")).products[0]
  }
  const product = await importing("Lamp", 10)
  expect(product.status).toBe("proposed")
  await approve(product)
  expect([(await importing("Lamp", 12)).status, (await importing("Other", 12)).status]).toEqual([
    "published",
    "proposed",
  ])
  expect(await stateOf((await staff.post("/admin/onboarding/sample-product")).product)).toBe(
    "proposed",
  )
})

test("a super-admin sees what has changed since the product was on sale, and the mail says if it can be bought", async () => {
  const { staff, login } = await newStore(admin)
  const product = await newProduct(staff, { title: "Mug" })
  const changes = async () => (await admin.get(`/admin/products/${product.id}/changes`)).changes
  expect(await changes()).toBeNull()
  await approve(product)
  expect(await writtenMail(server.dataDir, login.email, "Mug has been approved")).toContain(
    "Nobody can buy it yet.",
  )
  await staff.post(`/admin/products/${product.id}`, { title: "Jug" })
  await staff.post(`/admin/products/${product.id}`, { tags: [{ value: "blue" }] })
  expect(await changes()).toEqual([
    { field: "tags", before: "", after: "blue" },
    { field: "title", before: "Mug", after: "Jug" },
  ])
})

test("a trusted store skips review, and only a super-admin can trust it", async () => {
  const { id, staff } = await newStore(admin)
  expect(await staff.status("POST", `/admin/stores/${id}`, { is_trusted: true })).toBe(403)
  expect(await staff.status("POST", "/admin/store", { is_trusted: true })).toBe(400)
  await admin.post(`/admin/stores/${id}`, { is_trusted: true })
  expect((await newProduct(staff)).status).toBe("published")
})

test("what goes live is the version that the super-admin saw", async () => {
  const { staff } = await newStore(admin)
  const { id, variant } = await newProduct(staff)
  const path = `/admin/products/${id}`
  const seen = async () => ({ version: (await admin.get(path)).product.version })
  for (const rest of ["", `/variants/${variant.id}`]) {
    const stale = await seen()
    await staff.post(path + rest, { title: "Swapped" })
    expect(await admin.status("POST", `${path}/approve`, stale)).toBe(409)
  }
  expect((await admin.post(`${path}/approve`, await seen())).product.status).toBe("published")
})

test("shoppers list a tag or a type only once a product that has it is approved", async () => {
  const { staff } = await newStore(admin)
  const product = await newProduct(staff, {
    tags: [{ value: "unseen" }],
    type: { value: "unseen" },
  })
  const counts = () =>
    Promise.all(
      ["tags", "types"].map(
        async (kind) => (await shopper(server.url).get(`/store/product-${kind}?q=unseen`)).count,
      ),
    )
  expect(await counts()).toEqual([0, 0])
  await approve(product)
  expect(await counts()).toEqual([1, 1])
})

test("no unreviewed text reaches shoppers through a cart, a price list or a shipping profile", async () => {
  const { staff } = await newStore(admin)
  const [client, region] = [shopper(server.url), await newRegion(admin)]
  const product = await newProduct(staff)
  const { id, variant } = product
  await approve(product)
  const { cart } = await client.post("/store/carts", {
    region_id: region.id,
    items: [{ variant_id: variant.id, quantity: 1 }],
  })
  const prices = [{ variant_id: variant.id, currency_code: "usd", amount: 1 }]
  await staff.post("/admin/price-lists", {
    name: "unseen",
    description: "unseen",
    type: "sale",
    status: "active",
    prices,
  })
  await staff.post(`/admin/shipping-profiles/${product.profile_id}`, { name: "unseen" })
  for (const path of [`products/${id}?`, `products?id=${id}&`]) {
    const seen = JSON.stringify(await client.get(`/store/${path}region_id=${region.id}`))
    expect([seen.includes('"calculated_price":1,'), seen.includes("unseen")]).toEqual([true, false])
  }

  await staff.post(`/admin/products/${id}`, {
    title: "unseen",
    metadata: { a: "unseen" },
    variants: [{ id: variant.id, title: "unseen" }],
  })
  const changed = await client.post(`/store/carts/${cart.id}`, { email: "guest@example.com" })
  expect(changed.cart.items[0].variant).toMatchObject({
    title: "One size",
    product: { title: product.title },
  })
  expect(JSON.stringify(changed)).not.toContain("unseen")
})

test.each(["on", "off"])(
  "with approval %s, a product that staff propose is announced and compared",
  async (mode) => {
    const [operator, dataDir] =
      mode === "on" ? [admin, server.dataDir] : [await superAdmin(), process.env.TEST_DATA_DIR]
    const { staff, name } = await newStore(operator)
    const product = await newProduct(staff, { title: "Mug", status: "draft" })
    const path = `/admin/products/${product.id}`
    await operator.post(path, { status: "published" })
    await staff.post(path, { title: "Jug", status: "proposed" })
    expect(await writtenMail(dataDir, ADMIN.email, `${name} has 1 product waiting`)).toContain(
      "Jug",
    )
    await staff.post(`${path}/variants/${product.variant.id}`, {
      title: "M",
      sku: product.id,
      options: [{ option_id: product.options[0].id, value: "M" }],
    })
    expect((await operator.get(`${path}/changes`)).changes).toMatchObject([
      { field: "title", before: "Mug", after: "Jug" },
      { field: "variants", after: `M (SKU ${product.id})` },
    ])
  },
)

test("a translation waits for approval as its original does, and the reviewer sees it", async () => {
  await admin.post("/admin/marketplace", { locales: ["en", "de"] })
  const { staff } = await newStore(admin)
  const product = await newMug(staff)
  const path = `/products/${product.id}`
  await approve(product)
  const german = speaking("de", shopper(server.url))
  const { cart } = await german.post("/store/carts", {
    region_id: (await newRegion(admin)).id,
    items: [{ variant_id: product.variant.id, quantity: 1 }],
  })

  await translate(staff, path, { title: "Tasse", options: [GERMAN_MUG.options[0]] })
  expect([await stateOf(product), await german.status("GET", `/store${path}`)]).toEqual([
    "proposed",
    404,
  ])
  expect((await german.try("GET", `/store/carts/${cart.id}`)).text).not.toMatch(/Tasse|Rot|Blau/)
  expect((await admin.get(`/admin${path}/changes`)).changes).toEqual([
    { field: "translation.de.title", before: "", after: "Tasse" },
    { field: "translation.de.options", before: "", after: "Farbe: Red → Rot, Blue → Blau" },
  ])
  const { version } = (await admin.get(`/admin${path}`)).product
  await translate(staff, path, { title: "Becher" })
  expect(await admin.status("POST", `/admin${path}/approve`, { version })).toBe(409)

  await approve(product)
  await translate(staff, path, { title: "Becher" })
  expect((await german.get(`/store${path}`)).product.title).toBe("Becher")
  for (const [type, file] of [
    ["product-import", `Product Id;Product Title [de]\n${product.id};Krug`],
    [
      "translation-import",
      `Kind;Id;Field;Original;Translation [de]\nproduct;${product.id};title;Mug;Pott`,
    ],
  ]) {
    await importFile(staff, file, { type })
    expect(await stateOf(product)).toBe("proposed")
    await approve(product)
  }
})

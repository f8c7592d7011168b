import { randomUUID } from "node:crypto"
import { shopper, superAdmin } from "../../support/client"
import { sql } from "../../support/database"
import {
  newLogin,
  newMember,
  newProduct,
  newRegion,
  newShippingOption,
  newStore,
  unique,
} from "../../support/fixtures"
import { writtenMail } from "../../support/mail"
import { startServer } from "../../support/process"
import { buy, newCart, orderOf, ship } from "../../support/shopping"
import { GERMAN_MUG, newMug, offerLocales, speaking, translate } from "../../support/translations"

offerLocales(["en", "de", "fr"])

let admin, german, region
beforeAll(async () => {
  german = speaking("de")
  admin = await superAdmin()
  region = await newRegion(admin)
})

async function mugSeller(fields) {
  const store = await newStore(admin)
  const product = await newMug(store.staff, fields)
  const option = await newShippingOption(store.staff, region, 500, { name: "Parcel" })
  const path = `/products/${product.id}`
  await translate(store.staff, path, GERMAN_MUG)
  await translate(store.staff, `/shipping-options/${option.id}`, { name: "Paket" })
  const variant = product.variants.find(({ title }) => title === "Red / Small")
  return { ...store, product, variant, option, path }
}

const textsOf = ({ title, subtitle, description, options, variants }) => ({
  texts: [title, subtitle, description],
  options: options.map((option) => option.title).sort(),
  values: [...new Set(options.flatMap(({ values }) => values.map(({ value }) => value)))].sort(),
  chosen: variants.flatMap((variant) => variant.options.map(({ value }) => value)).sort(),
  variants: variants.map((variant) => variant.title).sort(),
})

test("a product is read in the closest language, field by field, on the fast path and through Medusa", async () => {
  const { product, variant, staff, path } = await mugSeller()
  for (const query of [`id=${product.id}`, `id=${product.id}&created_at[gt]=2000-01-01`]) {
    const read = async (client) =>
      textsOf((await client.get(`/store/products?${query}`)).products[0])
    expect(await read(speaking("de-AT"))).toEqual({
      texts: ["Tasse", "Stoneware", "Für Kaffee."],
      options: ["Farbe", "Size"],
      values: ["Blau", "Klein", "Rot"],
      chosen: ["Blau", "Klein", "Klein", "Rot"],
      variants: ["Blau / Klein", "Rot / Klein"],
    })
    const original = await read(shopper())
    expect(original.variants).toEqual(["Blue / Small", "Red / Small"])
    for (const locale of ["en", "fr", "ja"]) expect(await read(speaking(locale))).toEqual(original)
  }
  const alone = (await german.get(`/store/variants/${variant.id}`)).variant
  expect([alone.title, ...alone.options.map(({ value }) => value).sort()]).toEqual([
    "Rot / Klein",
    "Klein",
    "Rot",
  ])
  expect((await german.get(`/store/search?id=${product.id}`)).hits[0].title).toBe("Tasse")
  expect((await shopper().get(`/store${path}?locale=de&fields=title`)).product).not.toHaveProperty(
    "description",
  )
  expect((await speaking("de", staff).get(`/admin${path}`)).product.title).toBe("Mug")
})

test("stores, categories, shipping options, banners and the marketplace are translated", async () => {
  const { product_category: category } = await admin.post("/admin/product-categories", {
    name: unique("Mugs"),
    is_active: true,
  })
  const seller = await mugSeller({ categories: [{ id: category.id }] })
  const { feature } = await admin.post("/admin/features", { kind: "banner", title: "Spring" })
  const before = (await admin.get("/admin/marketplace/translations/fr")).translation.terms
  await translate(seller.staff, `/stores/${seller.id}`, { description: "Wir töpfern." })
  await translate(admin, `/product-categories/${category.id}`, { name: "Tassen" })
  await translate(admin, `/features/${feature.id}`, { title: "Frühling" })
  await translate(admin, "/marketplace", { terms: "Nos conditions" }, "fr")

  const { product } = await german.get(`/store${seller.path}?expand=store,categories`)
  const cart = await newCart(region, [[seller, 1]])
  const read = [
    product.store.description,
    product.categories[0].name,
    (await german.get(`/store/stores/${seller.id}`)).store.description,
    (await german.get(`/store/product-categories?handle=${category.handle}`)).product_categories[0]
      .name,
    (await german.get(`/store/search?store_id=${seller.id}`)).facets.categories[0].name,
    (await german.get(`/store/shipping-options/${cart.id}`)).shipping_options[0].name,
    (await german.get("/store/features")).features.find(({ id }) => id === feature.id).title,
    (await speaking("fr").get("/store/marketplace")).marketplace.terms,
  ]
  await translate(admin, "/marketplace", { terms: before }, "fr")
  await admin.delete(`/admin/features/${feature.id}`)
  await admin.delete(`/admin/product-categories/${category.id}`)
  await seller.staff.delete(`/admin${seller.path}`)
  await seller.staff.delete(`/admin/shipping-options/${seller.option.id}`)
  expect(read).toEqual([
    "Wir töpfern.",
    "Tassen",
    "Wir töpfern.",
    "Tassen",
    "Tassen",
    "Paket",
    "Frühling",
    "Nos conditions",
  ])
  const deleted = [feature.id, category.id, product.id, seller.option.id]
  expect(
    await sql("SELECT kind FROM markethall_translation WHERE record_id = ANY($1)", [deleted]),
  ).toEqual([])
})

test("an update is partial, a blank removes, and a changed original makes its translation outdated", async () => {
  const { staff, path, product, variant } = await mugSeller()
  const colour = product.options.find(({ title }) => title === "Colour")
  const changed = await translate(
    staff,
    path,
    {
      subtitle: "Steinzeug",
      description: "",
      options: [{ id: colour.id, values: { Blue: null } }],
    },
    "DE",
  )
  expect(changed).toMatchObject({
    locale: "de",
    title: "Tasse",
    subtitle: "Steinzeug",
    description: null,
    outdated: [],
  })
  expect(changed.options).toContainEqual({ id: colour.id, title: "Farbe", values: { Red: "Rot" } })

  await staff.post(`/admin${path}`, { title: "Cup" })
  await staff.post(`/admin${path}/options/${colour.id}`, { title: "Glaze" })
  await staff.post(`/admin${path}/variants/${variant.id}`, {
    options: [{ option_id: colour.id, value: "constructor" }],
  })
  expect((await staff.get(`/admin${path}/translations/de`)).translation.outdated).toEqual([
    "title",
    colour.id,
  ])
  expect(textsOf((await german.get(`/store${path}`)).product).variants).toEqual([
    "Blue / Klein",
    "constructor / Klein",
  ])
  expect((await translate(staff, path, { title: "Tasse" })).outdated).toEqual([colour.id])

  const log = await staff.get("/admin/audit-log")
  expect(JSON.stringify(log)).toContain(
    "changed the “de” translation of the product “Cup” (title).",
  )
})

test("bad input is refused with its cause", async () => {
  const { staff, path, id } = await mugSeller()
  const refusalOf = (body, to = `${path}/translations/de`) =>
    staff.refusal("POST", `/admin${to}`, body)
  expect([
    await refusalOf({ title: "x" }, `${path}/translations/it`),
    await refusalOf({ title: "x".repeat(2001) }),
    await refusalOf({ title: 5 }),
    await refusalOf({ options: [{ id: "Colour", values: { Green: "Grün" } }] }),
    await refusalOf({ options: [{ id: "Colour", values: { Blue: "Rot" } }] }),
    await refusalOf({ options: [{ id: "Shape", title: "Form" }] }),
    await refusalOf({ name: "Clay & Kiln" }, `/stores/${id}/translations/de`),
    await refusalOf({ description: "x".repeat(5001) }, `/stores/${id}/translations/de`),
  ]).toEqual([
    "400 The marketplace does not offer the language it. Its languages are en, de, fr",
    "400 title must not be longer than 2,000 characters",
    "400 title must be a string",
    '400 The option "Colour" has no value "Green"',
    '400 Two values of the option "Colour" would both read "Rot"',
    "404 options.id: Product option with id Shape was not found",
    "400 property name should not exist",
    "400 description must not be longer than 5,000 characters",
  ])
  for (const options of [
    "x",
    [null],
    [[]],
    [{}],
    [{ id: "Colour", values: ["Rot"] }],
    [{ id: "Colour", values: { Red: {} } }],
  ])
    expect(await refusalOf({ options })).toMatch(/^400/)
})

test("a translation takes the rights of its original", async () => {
  const [seller, rival] = [await mugSeller(), await newStore(admin)]
  const member = await newMember(seller)
  const paths = [
    seller.path,
    `/shipping-options/${seller.option.id}`,
    `/stores/${seller.id}`,
    "/marketplace",
  ]
  const statuses = (client, method) =>
    Promise.all(
      paths.map((path) =>
        client.status(method, `/admin${path}/translations/de`, method === "POST" ? {} : undefined),
      ),
    )
  expect(await statuses(rival.staff, "GET")).toEqual([404, 404, 404, 403])
  expect(await statuses(rival.staff, "POST")).toEqual([404, 404, 404, 403])
  expect(await statuses(member.staff, "POST")).toEqual([200, 200, 403, 403])
  expect(await admin.status("GET", "/admin/products/prod_none/translations/de")).toBe(404)

  await translate(admin, seller.path, { title: "Chope" }, "fr")
  expect((await translate(seller.staff, seller.path, { subtitle: "Grès" }, "fr")).title).toBe(
    "Chope",
  )
  await admin.post(`/admin/stores/${seller.id}/suspend`, { reason: "Late" })
  expect(await statuses(seller.staff, "GET")).toEqual([200, 200, 200, 403])
  expect(await statuses(seller.staff, "POST")).toEqual([403, 403, 403, 403])
})

test("a change of translation, also in SQL, drops only its record's pages in its language", async () => {
  const { staff, path, product } = await mugSeller()
  const other = await newProduct(staff, { title: "Plate" })
  const readAll = async () => {
    const seen = []
    for (const [locale, id] of [
      ["de", product.id],
      ["en", product.id],
      ["de", other.id],
    ]) {
      const { headers, body } = await speaking(locale).try("GET", `/store/products/${id}`)
      seen.push(`${body.product.title} ${headers.get("server-timing").split("=")[1]}`)
    }
    return seen
  }
  await readAll()
  await translate(staff, path, { title: "Becher" })
  expect(await readAll()).toEqual(["Becher miss", "Mug hit", "Plate hit"])
  await sql("DELETE FROM markethall_translation WHERE record_id = $1", [product.id])
  expect(await readAll()).toEqual(["Mug miss", "Mug hit", "Plate hit"])
})

test("a cart follows its translations, and an order keeps those of its sale", async () => {
  const seller = await mugSeller()
  const { staff } = seller
  await translate(staff, `/stores/${seller.id}`, { return_policy: "Rückgabe in 30 Tagen." })
  const namesIn = ({ items: [line], shipping_methods: [method] }) => [
    line.title,
    line.description,
    method.shipping_option.name,
  ]
  const [ORIGINAL, SOLD] = [
    ["Mug", "Red / Small", "Parcel"],
    ["Tasse", "Rot / Klein", "Paket"],
  ]
  const cart = await newCart(region, [[seller, 1]])
  expect(namesIn((await german.get(`/store/carts/${cart.id}`)).cart)).toEqual(SOLD)

  const { email } = newLogin()
  const purchase = await buy(region, [[seller, 1]], { client: german, email })
  const english = await buy(region, [[seller, 1]], { client: speaking("en") })
  await translate(staff, seller.path, { title: "Löffel", options: null })
  await translate(staff, seller.path, { title: "Spoon" }, "en")
  await translate(staff, `/shipping-options/${seller.option.id}`, { name: "Brief" })

  const read = async (client, { id }) => (await client.get(`/store/orders/${id}`)).order
  expect(namesIn(await read(german, purchase))).toEqual(SOLD)
  expect((await read(german, purchase)).children[0].items[0].title).toBe("Tasse")
  expect(namesIn(await read(shopper(), purchase))).toEqual(ORIGINAL)
  expect(namesIn(await read(speaking("en"), english))).toEqual(ORIGINAL)
  const part = await orderOf(speaking("de", staff), purchase.partOf(seller))
  expect(namesIn(part)).toEqual(ORIGINAL)

  await admin.post(`/admin/orders/${purchase.id}/capture`)
  await ship(staff, part)
  const items = [{ item_id: part.items[0].id, quantity: 1 }]
  const { order } = await staff.post(`/admin/orders/${part.id}/return`, { items })
  await staff.post(`/admin/returns/${order.returns[0].id}/receive`, { items })
  const { invoices } = await staff.get(`/admin/orders/${part.id}/invoices`)
  const documents = await Promise.all(invoices.map(({ id }) => staff.get(`/admin/invoices/${id}`)))
  expect(documents.map((html) => html.includes("Tasse (Rot / Klein)"))).toEqual([true, true])
  expect(documents[0]).toContain("Paket")

  const mail = (subject) => writtenMail(process.env.TEST_DATA_DIR, email, subject)
  expect(await mail("Ihre Bestellung")).toContain("1 × Tasse (Rot / Klein)")
  expect(await mail("Rücksendung zu")).toContain("1 × Tasse (Rot / Klein)\n\nRückgabe in 30 Tagen.")
  expect(await writtenMail(process.env.TEST_DATA_DIR, seller.login.email, "New order")).toContain(
    "1 × Mug (Red / Small)",
  )
})

test("a cart's refusal names a product and a shipping option in the shopper's language", async () => {
  const seller = await mugSeller()
  const { staff, variant, option, path } = seller
  const cart = await newCart(region, [[seller, 1]])
  await staff.post(`/admin${path}/variants/${variant.id}`, { inventory_quantity: 0 })
  const unpriced = seller.product.variants.find(({ id }) => id !== variant.id)
  await staff.post(`/admin${path}/variants/${unpriced.id}`, {
    prices: [{ currency_code: "eur", amount: 900 }],
  })
  const key = { "idempotency-key": randomUUID() }
  const adding = await german.try(
    "POST",
    `/store/carts/${cart.id}/line-items`,
    { variant_id: unpriced.id, quantity: 1 },
    key,
  )
  const completing = await german.try("POST", `/store/carts/${cart.id}/complete`, {})
  for (const { body } of [adding, completing])
    expect([body.message, body.values.title]).toEqual([expect.stringContaining("Tasse"), "Mug"])

  await staff.post(`/admin/shipping-options/${option.id}`, { admin_only: true, requirements: [] })
  expect(
    await german.refusal("POST", `/store/carts/${cart.id}/shipping-methods`, {
      option_id: option.id,
    }),
  ).toMatch(/^400 .*Paket/)
})

test("the demo is translated into German", async () => {
  const demo = await startServer()
  const { products } = await speaking("de", shopper(demo.url))
    .get("/store/products?handle=speckled-mug&expand=variants,store,categories")
    .finally(() => demo.stop())
  const [{ title, variants, store, categories }] = products
  expect([title, variants[0].title, store.description, categories[0].name]).toEqual([
    "Gesprenkelte Kaffeetasse",
    "Hafer",
    "Steinzeug in kleinen Serien, von Hand gedreht und glasiert.",
    "Geschirr",
  ])
})

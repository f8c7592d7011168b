import { shopper, superAdmin } from "../../support/client"
import { migratedDatabase } from "../../support/database"
import { newRegion, newShippingOption, newStore, unique } from "../../support/fixtures"
import { startServer } from "../../support/process"
import { buy, orderOf, ship } from "../../support/shopping"
import { GERMAN_MUG, newMug, speaking, translate } from "../../support/translations"

let server, swiss, admin, region, store, product, option
const read = async () => (await swiss.get(`/store/products?id=${product.id}`)).products[0]
const namesOf = ({ title, description, variants }) => [
  title,
  description,
  ...variants.map((variant) => variant.title).sort(),
]

async function expectFoundBy(q) {
  const query = `q=${encodeURIComponent(q)}&store_id=${store.id}`
  const ids = (records) => records.map(({ id }) => id)
  expect(ids((await swiss.get(`/store/search?${query}`)).hits)).toEqual([product.id])
  expect(ids((await swiss.get(`/store/products?${query}`)).products)).toEqual([product.id])
}

beforeAll(async () => {
  server = await startServer({ DATABASE_URL: await migratedDatabase() })
  admin = await superAdmin(server.url)
  swiss = speaking("de-CH", shopper(server.url))
  await admin.post("/admin/marketplace", { locales: ["en", "de", "de-CH"] })
  region = await newRegion(admin)
  store = await newStore(admin)
  product = await newMug(store.staff)
  option = await newShippingOption(store.staff, region, 500, { name: "Parcel" })
  await translate(store.staff, `/shipping-options/${option.id}`, { name: "Paket" })
})
afterAll(() => server.stop())

test("a regional locale has its own texts, then its language's, then the originals", async () => {
  const path = `/products/${product.id}`
  expect((await read()).title).toBe("Mug")
  await translate(store.staff, path, GERMAN_MUG)
  expect(namesOf(await read())).toEqual(["Tasse", "Für Kaffee.", "Blau / Klein", "Rot / Klein"])
  await expectFoundBy("Tasse")

  const own = { description: "Für Schale.", options: [{ id: "Colour", values: { Red: "Root" } }] }
  await translate(store.staff, path, own, "de-CH")
  const shown = await read()
  expect(namesOf(shown)).toEqual(["Tasse", "Für Schale.", "Blau / Klein", "Root / Klein"])
  expect([shown.subtitle, ...shown.options.map(({ title }) => title).sort()]).toEqual([
    "Stoneware",
    "Farbe",
    "Size",
  ])
  await expectFoundBy("Tasse Schale")
})

test("an order copies the texts of both, also when only the regional locale is offered", async () => {
  await admin.post("/admin/marketplace", { locales: ["en", "de-CH"] })
  await expectFoundBy("Tasse")
  const variant = product.variants.find(({ title }) => title === "Red / Small")
  const { id, partOf } = await buy(region, [[{ ...store, product, variant, option }, 1]], {
    client: swiss,
  })
  const { order } = await swiss.get(`/store/orders/${id}`)
  const [{ title, description }] = order.items
  expect([title, description, order.shipping_methods[0].shipping_option.name]).toEqual([
    "Tasse",
    "Root / Klein",
    "Paket",
  ])

  await store.staff.post(`/admin/stores/${store.id}`, { locale: "fr" })
  const part = await orderOf(store.staff, partOf(store) ?? { id })
  await ship(store.staff, part)
  const slip = await store.staff.get(`/admin/orders/${part.id}/packing-slip`)
  expect(slip).toContain('<p class="screen-only"><em lang="fr" dir="ltr">')
  expect(slip).toMatch(/ \d\d?\. \p{L}+ 20\d\d/u)
})

test.each(["app", "api", "xx", "und"])("%s is refused as a language", async (locale) => {
  const refusals = [
    await admin.refusal("POST", "/admin/marketplace", { locales: ["en", locale] }),
    await admin.refusal("POST", `/admin/stores/${store.id}`, { locale }),
  ]
  for (const refusal of refusals) expect(refusal).toMatch(/^400 .*must name a language/)
})

test("a customer is found by the encoded spelling of a domain", async () => {
  const name = unique("ann").toLowerCase()
  await swiss.post("/store/customers", {
    email: `${name}@bücher.de`,
    first_name: "Ann",
    last_name: "Lee",
    password: "a long password",
  })
  const { customers } = await admin.get(`/admin/customers?q=${name}@xn--bcher-kva.de`)
  expect(customers.map(({ email }) => email)).toEqual([`${name}@bücher.de`])
})

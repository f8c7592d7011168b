import { superAdmin } from "../../support/client"
import {
  exportFile,
  importFile,
  newMember,
  newRegion,
  newShippingOption,
  newStore,
} from "../../support/fixtures"
import { GERMAN_MUG, newMug, offerLocales, speaking, translate } from "../../support/translations"

offerLocales(["en", "de"])

let admin
beforeAll(async () => (admin = await superAdmin()))

const germanOf = async (client, path) =>
  (await client.get(`/admin${path}/translations/de`)).translation
const valuesOf = ({ options }) => Object.assign({}, ...options.map(({ values }) => values))
const importTranslations = (client, file) =>
  importFile(client, file, { type: "translation-import" })
const HEADER = "Kind;Id;Field;Original;Translation [de]"

test("the product sheet carries translations out and back in", async () => {
  const { staff } = await newStore(admin)
  const path = `/products/${(await newMug(staff)).id}`
  await translate(staff, path, GERMAN_MUG)
  const file = await exportFile(staff)
  expect(file).toContain(
    ";Product Title [de];Product Subtitle [de];Product Description [de];Option 1 Name [de];Option 1 Value [de]",
  )
  expect((await importFile(staff, file)).result.preview.counts.products).toEqual({
    created: 0,
    updated: 0,
    unchanged: 1,
  })

  const { result } = await importFile(
    staff,
    file.replaceAll("Tasse", "Becher").replace("Klein", "Winzig"),
  )
  expect(result.preview.products[0].translated_into).toEqual(["de"])
  const translation = await germanOf(staff, path)
  expect([translation.title, valuesOf(translation)]).toEqual([
    "Becher",
    { Red: "Rot", Blue: "Blau", Small: "Winzig" },
  ])
  expect((await importFile(staff, file.replace("Blau", "Rot"))).result.errors).toEqual([
    'Row 2, translation [de]: Two values of the option "Colour" would both read "Rot"',
  ])
})

test("a new product is imported with its translation, and another language is passed over", async () => {
  const { staff } = await newStore(admin)
  const { result } = await importFile(
    staff,
    `Product Title;Product Title [DE];Product Title [it];Option 1 Name;Option 1 Value;Option 1 Value [de];Price USD
Bowl;Schale;Ciotola;Size;Large;Groß;12`,
  )
  expect(result.preview.notices).toContain(
    "Passed over, as the marketplace does not offer the language: Product Title [it].",
  )
  const [{ id }] = (await staff.get("/admin/products")).products
  const translation = await germanOf(staff, `/products/${id}`)
  expect([translation.title, valuesOf(translation)]).toEqual(["Schale", { Large: "Groß" }])
})

test("the translations sheet has each of a store's texts, and takes only that store's", async () => {
  const [store, rival] = [await newStore(admin), await newStore(admin)]
  const { staff } = store
  const product = await newMug(staff)
  const option = await newShippingOption(staff, await newRegion(admin), 500, { name: "Parcel" })
  await staff.post(`/admin/stores/${store.id}`, { description: "We pot." })
  const [header, ...rows] = (await exportFile(staff, "translation-export")).trim().split("\r\n")
  expect(header).toBe("Kind;Id;Field;Original;Translation [en];Translation [de]")
  expect(rows.map((row) => row.split(";")[3]).sort()).toEqual(
    [
      "We pot.",
      "Parcel",
      "Mug",
      "Stoneware",
      "Holds coffee.",
      "Colour",
      "Red",
      "Blue",
      "Size",
      "Small",
    ].sort(),
  )

  const filled = [header, ...rows.map((row) => `${row}DE ${row.split(";")[3]}`)].join("\n")
  expect((await importTranslations(rival.staff, filled)).result.errors).toHaveLength(3)
  expect((await importTranslations((await newMember(store)).staff, filled)).result.errors).toEqual([
    'Row 2, column "Kind": "store" must be one of shipping_option, product',
  ])
  expect((await importTranslations(staff, filled)).result.preview.counts).toEqual({
    created: 10,
    updated: 0,
    unchanged: 0,
  })
  expect(valuesOf(await germanOf(staff, `/products/${product.id}`))).toEqual({
    Red: "DE Red",
    Blue: "DE Blue",
    Small: "DE Small",
  })
  expect((await germanOf(staff, `/shipping-options/${option.id}`)).name).toBe("DE Parcel")
  const again = await importTranslations(staff, await exportFile(staff, "translation-export"))
  expect(again.result.preview.counts).toEqual({ created: 0, updated: 0, unchanged: 10 })

  const { product_category } = await admin.post("/admin/product-categories", { name: "Tableware" })
  await translate(admin, `/product-categories/${product_category.id}`, { name: "Geschirr" })
  const ofMarketplace = await exportFile(admin, "translation-export")
  expect([
    ofMarketplace.includes(";Tableware;;Geschirr"),
    ofMarketplace.includes(product.id),
  ]).toEqual([true, false])
})

test("a job writes its faults in the locale that it was started in", async () => {
  const { staff } = await newStore(admin)
  const faultIn = async (client, file) => (await importTranslations(client, file)).result.errors[0]
  const unknown = `${HEADER}\nproduct;prod_none;title;Mug;Tasse`
  expect(await faultIn(staff, unknown)).toBe(
    'Row 2, column "Id": "prod_none" names nothing that you can translate',
  )
  expect(await faultIn(speaking("de", staff), unknown)).toMatch(/^Zeile 2/)
  expect(await faultIn(speaking("de", staff), "Kind;Id\nproduct;1")).toMatch(/^Die Datei braucht/)
})

import { superAdmin } from "../../support/client"
import { exportFile, newStore } from "../../support/fixtures"
import { brought, faultsOf } from "../../support/imports"

const [RED, BLUE] = ["http://localhost/red.jpg", "http://localhost/blue.jpg"]

const TEMPLATE = `Product Title,Option 1 Name,Option 1 Value,Price USD,Variant Thumbnail
Cap,Colour,Red,5,${RED}
Cap,Colour,Blue,5,${BLUE}`

const SHOPIFY = `Handle,Title,Option1 Name,Option1 Value,Variant Price,Variant Image
cap,Cap,Colour,Red,5,${RED}
cap,,,Blue,5,${BLUE}`

const WOOCOMMERCE = `ID,Type,Name,Regular price,Parent,Images,Attribute 1 name,Attribute 1 value(s)
1,variable,Cap,,,,Colour,"Red, Blue"
2,variation,Cap - Red,5,id:1,${RED},Colour,Red
3,variation,Cap - Blue,5,id:1,${BLUE},Colour,Blue`

const GOOGLE = `id,item_group_id,title,price,color,image_link
1,cap,Cap - Red,5 USD,Red,${RED}
2,cap,Cap - Blue,5 USD,Blue,${BLUE}`

const metadataOf = ({ products: [{ variants }] }) =>
  Object.fromEntries(variants.map(({ title, metadata }) => [title, metadata]))

const newVendor = async () => newStore(await superAdmin())

test.each(Object.entries({ TEMPLATE, SHOPIFY, WOOCOMMERCE, GOOGLE }))(
  "a variant gets its picture from %s",
  async (_, file) => {
    expect(metadataOf(await brought(await newVendor(), file))).toEqual({
      Red: { thumbnail: RED },
      Blue: { thumbnail: BLUE },
    })
  },
)

test("an export has the pictures, and a new picture keeps the other metadata", async () => {
  const store = await newVendor()
  const [{ id, variants }] = (await brought(store, TEMPLATE)).products
  const red = variants.find(({ title }) => title === "Red")
  await store.staff.post(`/admin/products/${id}/variants/${red.id}`, { metadata: { shelf: 4 } })
  const file = await exportFile(store.staff)
  expect((await brought(store, file)).preview.counts.variants.unchanged).toBe(2)
  expect(metadataOf(await brought(store, file.replace(RED, BLUE))).Red).toEqual({
    thumbnail: BLUE,
    shelf: 4,
  })
  expect(await faultsOf(store, file.replace(RED, "red.jpg"))).toEqual([
    expect.stringContaining("Variant Thumbnail"),
  ])
})

import sharp from "sharp"
import { shopper, superAdmin } from "../support/client"
import { newProduct, newStore } from "../support/fixtures"

let staff

beforeAll(async () => ({ staff } = await newStore(await superAdmin())))

const photo = (width, height) =>
  sharp({ create: { width, height, channels: 3, background: "#a52" } })
const factsOf = async (url) => sharp(Buffer.from(await (await fetch(url)).arrayBuffer())).metadata()

test("a photo loses its place, stands upright, and comes in fixed widths", async () => {
  const gps = { IFD3: { GPSLatitudeRef: "N", GPSLatitude: "51/1 30/1 0/1" } }
  const { url, key } = await staff.upload(
    "photo.jpg",
    await photo(4000, 2000).withExif(gps).withMetadata({ orientation: 6 }).jpeg().toBuffer(),
  )
  const [kept, small] = [await factsOf(url), await factsOf(`${url}?width=320`)]
  expect([kept.format, kept.width, kept.height, kept.exif]).toEqual(["jpeg", 1440, 2880, undefined])
  expect([small.format, small.width, small.height, small.exif]).toEqual([
    "webp",
    320,
    640,
    undefined,
  ])
  expect((await fetch(`${url}?width=321`)).status).toBe(400)

  const { handle } = await newProduct(staff, { images: [url] })
  expect(await shopper().get(`/products/${handle}`)).toContain(`/files/${key}?width=720 720w`)
  await staff.delete("/admin/uploads", { file_key: key })
  expect((await fetch(`${url}?width=320`)).status).toBe(404)
})

test("a drawing under a photo's name is never run to resize it", async () => {
  const { url } = await staff.upload(
    "drawing.png",
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  )
  expect((await fetch(`${url}?width=320`)).status).toBe(404)
})

test("pictures keep the order that the vendor gave, on every path", async () => {
  const urlsOf = (names) => [...names].map((name) => `https://example.com/${name}.png`)
  const { id } = await newProduct(staff, { images: urlsOf("abc") })
  for (const names of ["cab", "bdca", "abc"]) {
    const { product } = await staff.post(`/admin/products/${id}`, { images: urlsOf(names) })
    const others = await Promise.all(
      [`/store/products/${id}`, `/store/products/${id}?expand=images,categories`].map(
        shopper().get,
      ),
    )
    for (const { images } of [product, ...others.map((each) => each.product)])
      expect(images.map(({ url }) => url)).toEqual(urlsOf(names))
  }
})

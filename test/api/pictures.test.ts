import fs from "node:fs"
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

test("a file that only claims to be a picture is refused with advice", async () => {
  const whole = await photo(300, 300).jpeg().toBuffer()
  for (const [name, content] of [
    ["drawing.png", '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'],
    ["notes.jpg", "Only text"],
    ["empty.heic", ""],
    ["half.jpg", whole.subarray(0, whole.length / 2)],
  ])
    await expect(staff.upload(name, content)).rejects.toThrow(/400 .*Save it as a JPEG or PNG/)
})

test("a picture is converted if a browser cannot show it, and is named after its format", async () => {
  const jpeg = await photo(128, 96)
    .withExif({ IFD0: { Make: "Phone" } })
    .jpeg()
    .toBuffer()
  const tables = jpeg.indexOf(Buffer.from([0xff, 0xdb]))
  const withStrayBytes = Buffer.concat([
    jpeg.subarray(0, tables),
    Buffer.from([1, 2, 3]),
    jpeg.subarray(tables),
  ])
  for (const [name, content] of [
    ["IMG_1.HEIC", fs.readFileSync(`${__dirname}/files/red.heic`)],
    ["scan.tiff", await photo(128, 96).tiff().toBuffer()],
    ["misnamed.png", jpeg],
    ["phone.jpg", withStrayBytes],
  ]) {
    const { url } = await staff.upload(name, content)
    const { format, width } = await factsOf(url)
    expect([name, url.slice(-4), format, width]).toEqual([name, ".jpg", "jpeg", 128])
  }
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

import { short, verdict } from "../support/report.mjs"

/** A page and the files that it links, but for pictures, in kB and not compressed. */
async function weigh({ url }, path) {
  const read = async (address) => (await fetch(url + address)).text()
  const html = await read(path)
  const sizeOf = async (pattern) =>
    Buffer.byteLength(
      (await Promise.all([...html.matchAll(pattern)].map(([address]) => read(address)))).join(""),
    ) / 1000
  const [script, style] = [
    await sizeOf(/\/assets\/[^"]+\.js/g),
    await sizeOf(/\/assets\/[^"]+\.css/g),
  ]
  const all = Buffer.byteLength(html) / 1000 + script + style
  console.log(
    `  ${short(script)} kB of script, ${short(all)} kB in all (targets 30 and 100: ${verdict(script < 30 && all < 100)})`,
  )
}

/** The speed of these pages is measured beside a release, in traffic.mjs. */
export async function shop({ cached }) {
  for (const path of ["/stores/store-0", "/products/product-0"]) {
    console.log(`The weight of ${path}`)
    await weigh(cached, path)
  }
}

import { load, random, warmed } from "../support/load.mjs"
import { explain, heading, line, short, verdict } from "../support/report.mjs"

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

export async function shop({ plain, cached, uncached, baskets }) {
  heading(
    "The shop, beside Medusa's page of a store",
    await warmed(
      plain,
      () => `/store/products?region_id=${baskets[0].region}&limit=24&store_id=store_${random(200)}`,
    ),
  )
  const { stores } = await cached.call("/store/stores?limit=200")
  const { products } = await cached.call("/store/products?limit=500&fields=handle&expand=")
  for (const [kind, records] of Object.entries({ stores, products })) {
    const pathOf = (index) => `/${kind}/${records[index % records.length].handle}`
    const any = () => pathOf(random(records.length))
    let turn = 0
    console.log(`A page of /${kind}`)
    await weigh(cached, any())
    const measure = (server) => warmed(server, any)
    line("cache off", await measure(uncached))
    await explain(uncached, measure)
    line("first visits", await load(cached, () => pathOf(turn++), { amount: records.length }))
    const kept = await measure(cached)
    line("cache filled", kept, `target 300/s: ${verdict(kept.rate >= 300)}`)
    if (kept.rate < 300) await explain(cached, measure)
  }
}

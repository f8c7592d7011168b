import { WORDS } from "../support/data.mjs"
import {
  SECONDS,
  describe,
  heading,
  load,
  random,
  repeat,
  report,
  short,
  warmed,
} from "../support/load.mjs"

/** One kind of page, of which there are `count`. Each is asked for at random. */
async function compare({ plain, cached, uncached }, title, count, pathOf, plainPathOf = pathOf) {
  const base = heading(title, await warmed(plain, () => plainPathOf(random(count))))
  const any = () => pathOf(random(count))
  report("cache off", await warmed(uncached, any), base, 4)
  let turn = 0
  await load(cached, () => pathOf(turn++ % count), { amount: count + 16 })
  report("cache filled", await warmed(cached, any), base, 10)
  return base
}

const list = ({ baskets }, filter) =>
  `/store/products?region_id=${baskets[0].region}&limit=24&${filter}`

/** Returns plain Medusa's figures for a store's page. */
export async function pages(bench) {
  const shape = "fields=id,title,handle,thumbnail&expand=variants,variants.prices"
  const { products } = await bench.cached.call("/store/products?limit=500&fields=id&expand=")
  const base = await compare(bench, "A store's page", 200, (n) =>
    list(bench, `store_id=store_${n}`),
  )
  await compare(bench, "The same with fields and expand", 200, (n) =>
    list(bench, `store_id=store_${n}&${shape}`),
  )
  await compare(bench, "q=, one of 200 words", 200, (n) => list(bench, `q=${WORDS[n]}`))
  await compare(
    bench,
    "A product by id",
    500,
    (n) => `/store/products/${products[n].id}?region_id=${bench.baskets[0].region}`,
  )
  return base
}

export async function references(bench) {
  for (const name of ["regions", "collections", "product-categories"])
    await compare(bench, name, 1, () => `/store/${name}`)
  // Plain Medusa has no such list. Its collections are the nearest: one table, and no relations.
  await compare(
    bench,
    "stores, against collections",
    1,
    () => "/store/stores?limit=10",
    () => "/store/collections",
  )
}

export async function searchCards({ uncached, baskets }, storePage) {
  const cards = await warmed(
    uncached,
    () => `/store/search?region_id=${baskets[0].region}&store_id[]=store_${random(200)}`,
  )
  console.log("Search: a store's page of cards, against plain Medusa's page of that store")
  report("no cache", cards, storePage, 12)
}

/** One caller, for each of these queries. */
export async function searchAtScale({ uncached, baskets }, title, queries) {
  const figures = {}
  console.log(`Search with facets, ${title}`)
  for (const [name, q] of Object.entries(queries)) {
    const search = () =>
      uncached.call(`/store/search?region_id=${baskets[0].region}&q=${encodeURIComponent(q)}`)
    await repeat(uncached, [search], SECONDS.warmUp)
    const { p95 } = (figures[name] = await repeat(uncached, [search], SECONDS.timed))
    const verdict = `p95 ${short(p95)} ms (target under 100: ${p95 < 100 ? "met" : "MISSED"})`
    console.log(`  ${(await search()).count} matches: ${describe(figures[name])}, ${verdict}`)
  }
  return figures
}

/** A tenth of them are pages that nobody has asked for before, and a hundredth go through Medusa. */
export async function memory(bench) {
  let turn = 0
  const next = () => {
    const kind = turn++ % 100
    return kind
      ? list(bench, `store_id=store_${random(200)}${kind <= 10 ? `&currency_code=${turn}` : ""}`)
      : "/store/product-tags"
  }
  const sizes = []
  for (let step = 0; step < 6; step++)
    sizes.push((await load(bench.cached, next, { amount: 5000 })).megabytes)
  console.log(`30,000 anonymous requests\n  MB after each 5,000: ${sizes.join(", ")}`)
  console.log(`  target under 600 MB: ${Math.max(...sizes) < 600 ? "met" : "MISSED"}`)
}

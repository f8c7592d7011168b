import { WORDS } from "../support/data.mjs"
import { load, random, warmed } from "../support/load.mjs"
import { heading, judge, verdict } from "../support/report.mjs"

/** One kind of page, of which there are `count`. Each is asked for at random. */
async function compare({ plain, cached, uncached }, title, count, pathOf, plainPathOf = pathOf) {
  const base = heading(title, await warmed(plain, () => plainPathOf(random(count))))
  const any = () => pathOf(random(count))
  const measure = (server) => warmed(server, any)
  await judge("cache off", uncached, measure, base, 4)
  let turn = 0
  await load(cached, () => pathOf(turn++ % count), { amount: count + 16 })
  await judge("cache filled", cached, measure, base, 10)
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
  const any = () => `/store/search?region_id=${baskets[0].region}&store_id[]=store_${random(200)}`
  console.log("Search: a store's page of cards, against plain Medusa's page of that store")
  await judge("no cache", uncached, (server) => warmed(server, any), storePage, 12)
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
  console.log(`  target under 600 MB: ${verdict(Math.max(...sizes) < 600)}`)
}

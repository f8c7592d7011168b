// The shop under a load like real traffic, beside a release.
import { setTimeout as sleep } from "node:timers/promises"
import { WORDS, checkOut, sql } from "../support/data.mjs"
import { SECONDS, byTurns, load, random } from "../support/load.mjs"
import { compared, heading, line, short, verdict } from "../support/report.mjs"

const [STORES, PRODUCTS] = [200, 20_000]
const WARMING_SECONDS = 40
const TIMED_SECONDS = 20
const [TURNS, TURN_SECONDS] = [6, 8]

/** Returns a function that picks the n-th of `count` ranks 1/n as often as the first. */
function zipf(count) {
  let sum = 0
  const limits = Array.from({ length: count }, (_, rank) => (sum += 1 / (rank + 1)))
  return () => {
    const drawn = Math.random() * sum
    let [low, high] = [0, count - 1]
    while (low < high) {
      const middle = (low + high) >> 1
      if (limits[middle] < drawn) low = middle + 1
      else high = middle
    }
    return low
  }
}

/** The factor is a prime, so that the popular products are spread over all stores. */
const productPath = (rank) => `/products/product-${(rank * 7919) % PRODUCTS}`

function mixedPaths() {
  const [product, store, word] = [PRODUCTS, STORES, WORDS.length].map(zipf)
  return () => {
    const share = random(100)
    if (share < 70) return productPath(product())
    if (share < 85) return `/stores/store-${store()}`
    return share < 95 ? `/search?q=${WORDS[word()]}` : "/"
  }
}

/** Each second, a shopper buys three products of three stores, which are chosen at random, and the payment is captured. */
async function whileSelling(server, { region, variants }, work) {
  const token = await server.signIn("admin@example.com")
  const sell = async () => {
    const first = random(STORES)
    const lines = [0, 1, 2].map((n) => variants[100 * ((first + n) % STORES) + random(100)])
    await server.call(
      `/admin/orders/${await checkOut(server, { region, lines })}/capture`,
      {},
      token,
    )
  }
  const sales = []
  const timer = setInterval(() => sales.push(sell()), 1000)
  try {
    return await work()
  } finally {
    clearInterval(timer)
    await Promise.all(sales)
    await sleep(1000)
  }
}

export async function traffic([release, today], url, [{ region }]) {
  const variants = await sql(
    url,
    "SELECT id AS variant_id, store_id FROM product_variant WHERE title = 'S' ORDER BY split_part(sku, '-', 2)::int",
  )
  const row = async (title, target, measure) => {
    const [before, now] = await byTurns([release, today], 4, measure)
    compared("This checkout", now, heading(title, before, "The release"), target)
  }

  const visited = new Map([release, today].map((server) => [server, PRODUCTS]))
  await row("Product pages that nobody has asked for before", 4, (server) => {
    const next = () => productPath(visited.set(server, visited.get(server) - 1).get(server))
    return load(server, next, { duration: SECONDS.timed })
  })
  await row("One cached store page", 4, (server) =>
    load(server, () => "/stores/store-0", { duration: SECONDS.warmUp }),
  )

  const next = mixedPaths()
  const browse = (server, duration = TIMED_SECONDS) => load(server, next, { duration })
  const selling = (server, duration) =>
    whileSelling(server, { region, variants }, () => browse(server, duration))
  await selling(release, WARMING_SECONDS)
  const before = heading(
    "The mixed load, with one checkout a second",
    await selling(release),
    "The release",
  )
  await selling(today, WARMING_SECONDS)
  // The machine's speed drifts and the cache is still filling, so the two loads take turns.
  const withSales = { ...today, measure: selling }
  const withoutSales = { ...today, measure: browse }
  const [now, quiet] = await byTurns([withSales, withoutSales], TURNS, ({ measure }) =>
    measure(today, TURN_SECONDS),
  )
  compared("This checkout", now, before, 15)
  const ratio = now.rate / quiet.rate
  line(
    "with no sales",
    quiet,
    `with sales ${short(ratio)} of it (target 0.75: ${verdict(ratio >= 0.75)})`,
  )
}

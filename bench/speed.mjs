// Measures Markethall beside plain Medusa, on copies of one database. docs/speed.md has the method.
import fs from "node:fs"
import os from "node:os"
import {
  STAFF,
  WORDS,
  addStores,
  buildMarketplace,
  checkOut,
  copyForPlainMedusa,
  sql,
} from "./support/data.mjs"
import { describe, load, random, report, summary } from "./support/load.mjs"
import { startMarkethall, startPlainMedusa, tempFolder } from "./support/servers.mjs"

const PARTS = ["pages", "staff", "checkout", "memory", "scale"]
const parts = process.argv.length > 2 ? process.argv.slice(2) : PARTS
const TIMED = { duration: 10 }
const WARM_UP = { duration: 4 }

// The dashboard's own queries.
const PRODUCT_LIST =
  "/admin/products?limit=15&is_giftcard=false&fields=id,title,thumbnail,status,handle,collection_id&expand=variants,options,variants.prices,variants.options,collection,tags,type,images,sales_channels"
const ORDER_LIST =
  "/admin/orders?limit=15&expand=customer,shipping_address,sales_channel&fields=id,status,display_id,created_at,email,fulfillment_status,payment_status,total,currency_code"

const folder = tempFolder()
const running = []
const started = async (starting) => running[running.push(await starting) - 1]
let basket, plain, cached, uncached

async function warmed(server, next, options) {
  await load(server, next, { ...WARM_UP, ...options })
  return load(server, next, { ...TIMED, ...options })
}

const page = (filter) => `/store/products?region_id=${basket.region}&limit=24&${filter}`

/** One kind of page, of which there are `count`. Each is asked for at random. */
async function comparePages(title, count, filterOf, [target, uncachedTarget]) {
  const any = () => page(filterOf(random(count)))
  const [ours, theirs] = await Promise.all(
    [cached, plain].map(({ call }) => call(page(filterOf(1)))),
  )
  if (!ours.count || ours.count !== theirs.count)
    throw new Error(`${title}: the two servers find different products`)

  const base = await warmed(plain, any)
  console.log(`${title}\n  plain Medusa       ${describe(base)}`)
  const cold = await warmed(uncached, any)
  report("cache off", cold, base, uncachedTarget)
  let turn = 0
  await load(cached, () => page(filterOf(turn++ % count)), { amount: count + 16 })
  const warm = await warmed(cached, any)
  report("cache filled", warm, base, target)
  return { cold, warm }
}

const storePages = (count) =>
  comparePages(`One store's page, of ${count} stores`, count, (n) => `store_id=store_${n}`, [30, 5])

async function otherPages() {
  await comparePages("All stores, one of the first 50 pages", 50, (n) => `offset=${24 * n}`, [10])
  await comparePages("One of 50 categories", 50, (n) => `category_id[]=pcat_${n}`, [10])
  await comparePages("One of 20,000 handles", 20_000, (n) => `handle=product-${n}`, [10])
  await comparePages("A search for one of 1,000 words", WORDS.length, (n) => `q=${WORDS[n]}`, [10])
}

async function staffLists() {
  const [admin, staff] = [await plain.signIn("admin@example.com"), await cached.signIn(STAFF)]
  for (const [title, path] of Object.entries({ product: PRODUCT_LIST, order: ORDER_LIST })) {
    const base = await warmed(plain, () => `${path}&store_id=store_0`, { token: admin })
    console.log(`Staff's ${title} list\n  plain Medusa       ${describe(base)}`)
    report("Markethall", await warmed(cached, () => path, { token: staff }), base, 1)
  }
}

/** One shopper at a time, and the two servers in turns. The first five rounds only warm up. */
async function checkouts() {
  const timings = [plain, cached].map((server) => ({ server, whole: [], last: [] }))
  for (let round = 0; round < 35; round++) {
    for (const { server, whole, last } of timings) {
      const began = performance.now()
      last.push(await checkOut(server, basket))
      whole.push(performance.now() - began)
    }
  }
  for (const [step, title, target] of [
    ["whole", "Cart to order, ten requests", 1],
    ["last", "Of those, completing the cart"],
  ]) {
    const [base, ours] = timings.map(({ server, [step]: all }) => ({
      ...summary(
        all.slice(5),
        all.slice(5).reduce((sum, ms) => sum + ms),
      ),
      megabytes: server.megabytes(),
    }))
    console.log(`${title}\n  plain Medusa       ${describe(base)}`)
    report("Markethall", ours, base, target)
  }
}

/** A tenth of them are pages that nobody has asked for before, and a hundredth go through Medusa. */
async function memory() {
  let turn = 0
  const next = () => {
    const kind = turn++ % 100
    return kind
      ? page(`store_id=store_${random(200)}${kind <= 10 ? `&currency_code=${turn}` : ""}`)
      : "/store/regions"
  }
  const sizes = []
  for (let step = 0; step < 10; step++)
    sizes.push((await load(cached, next, { amount: 10_000 })).megabytes)
  const { headers } = await fetch(`${cached.url}/store/regions`)
  console.log(`100,000 anonymous requests\n  MB after each 10,000: ${sizes.join(", ")}`)
  console.log(
    `  target under 600 MB: ${Math.max(...sizes) < 600 ? "met" : "MISSED"}; session cookie: ${headers.get("set-cookie") ?? "none"}`,
  )
}

async function startAll(control) {
  const plainUrl = await copyForPlainMedusa(control, "bench")
  const DATABASE_URL = new URL("/bench", control).href
  plain = await started(startPlainMedusa(folder, plainUrl))
  cached = await started(startMarkethall(folder, { DATABASE_URL }))
  uncached = await started(startMarkethall(folder, { DATABASE_URL, STOREFRONT_CACHE_MB: "0" }))
}

try {
  console.log(
    `${os.cpus().length} × ${os.cpus()[0].model}, Node ${process.versions.node}. Building the catalogue...`,
  )
  // This one only holds the embedded PostgreSQL open.
  await started(startMarkethall(folder))
  const control = fs.readFileSync(`${folder}/.markethall/database-url`, "utf8").trim()
  const url = new URL("/bench", control).href
  await sql(
    control,
    "CREATE DATABASE bench TEMPLATE template0 LOCALE_PROVIDER icu ICU_LOCALE 'und'",
  )
  basket = await buildMarketplace(folder, url)
  await startAll(control)

  const small = (parts.includes("pages") || parts.includes("scale")) && (await storePages(200))
  if (parts.includes("pages")) await otherPages()
  if (parts.includes("staff")) await staffLists()
  if (parts.includes("checkout")) await checkouts()
  if (parts.includes("memory")) await memory()
  if (parts.includes("scale")) {
    await Promise.all(running.splice(1).map(({ stop }) => stop()))
    await sql(control, "DROP DATABASE bench_plain WITH (FORCE)")
    await addStores(url, 200, 1999)
    await startAll(control)
    const large = await storePages(2000)
    console.log("Ten times the stores, against 200")
    report("cache off", large.cold, small.cold, 1 / 1.3)
    report("cache filled", large.warm, small.warm, 1 / 1.3)
  }
} finally {
  for (const { stop } of running.reverse()) await stop()
  fs.rmSync(folder, { recursive: true, force: true })
}

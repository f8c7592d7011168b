// Times checkouts while one store sends the dearest requests that it may. docs/hosting/fairness.md has the method.
import fs from "node:fs"
import { setTimeout as sleep } from "node:timers/promises"
import { STAFF, buildMarketplace, checkOut, sql } from "./support/data.mjs"
import { summary } from "./support/load.mjs"
import { startMarkethall, tempFolder } from "./support/servers.mjs"

const AT_ONCE = 10
const CHECKOUTS = 10
const TARGET = 3

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

const productOf = (variants) => ({
  title: "Many variants",
  status: "published",
  images: times(6, (n) => `http://localhost/${n}.png`),
  options: [{ title: "Size" }, { title: "Colour" }],
  variants: times(variants, (n) => ({
    title: `Variant ${n}`,
    inventory_quantity: 9,
    options: [{ value: `Size ${n}` }, { value: `Colour ${n % 4}` }],
    prices: [{ currency_code: "usd", amount: 100 + n }],
  })),
})

const SIBLINGS = [
  "product.variants.options",
  "product.options.values",
  "product.images",
  "options.option.values",
]

/** Each is a path and a body. Those under /store are sent as a guest, from the checkout's own address. */
const attacks = ({ cart, product }) => ({
  "Sibling lists of a cart": [
    `/store/carts/${cart.id}?expand=${SIBLINGS.map((path) => `items.variant.${path}`)}`,
  ],
  "Sibling lists of its variants": [`/admin/variants?limit=100&expand=${SIBLINGS}`],
  "An answer just under the limit": [
    `/admin/variants?limit=50&${product.variants
      .slice(0, 50)
      .map(({ id }) => `id[]=${id}`)
      .join("&")}&expand=product.variants.options`,
  ],
  "An answer over the limit": [`/admin/variants?limit=1000&expand=${SIBLINGS}`],
  "Bad requests, which cost little each": ["/admin/variants?unknown=1"],
  "Its product list, 1,000 a page": ["/admin/products?limit=1000"],
  "1,000 products from Medusa": [
    "/store/products?limit=1000&expand=variants.prices,variants.options,images,tags",
  ],
  "1,000 products from the fast path": [
    () => `/store/products?limit=1000&offset=${Math.floor(Math.random() * 9000)}`,
  ],
  "A search of every product": ["/store/products?q=%25a%25z%25z&expand=variants"],
  "New products of 300 variants": ["/admin/products", productOf(300)],
})

/** With a pause before each, so that it meets a server on which the store is at full speed. */
async function timeCheckouts(server, basket) {
  const durations = []
  for (let count = 0; count < CHECKOUTS; count++) {
    await sleep(700)
    const started = performance.now()
    await checkOut(server, basket)
    durations.push(performance.now() - started)
  }
  return {
    median: summary(durations, 1).p50,
    mean: durations.reduce((a, b) => a + b) / CHECKOUTS,
    most: Math.max(...durations),
  }
}

function flood({ url }, token, [path, body]) {
  const statuses = {}
  let isOver = false
  const senders = times(AT_ONCE, async () => {
    while (!isOver) {
      const response = await fetch(url + (typeof path === "string" ? path : path()), {
        method: body ? "POST" : "GET",
        headers: { authorization: `Bearer ${token}`, "content-type": "application/json" },
        body: JSON.stringify(body),
      })
      await response.body.pipeTo(new WritableStream())
      statuses[response.status] = (statuses[response.status] ?? 0) + 1
    }
  })
  return async () => {
    isOver = true
    await Promise.all(senders)
    return Object.entries(statuses)
      .map(([status, count]) => `${count} × ${status}`)
      .join(", ")
  }
}

const folder = tempFolder()
const host = await startMarkethall(folder, { ROLE: "server" })
let server
try {
  const controlUrl = fs.readFileSync(`${folder}/.markethall/database-url`, "utf8").trim()
  await sql(controlUrl, "CREATE DATABASE fairness")
  const DATABASE_URL = new URL("/fairness", controlUrl).href
  const [basket] = await buildMarketplace(folder, DATABASE_URL)
  await sql(DATABASE_URL, "UPDATE product_variant SET inventory_quantity = 10000")
  server = await startMarkethall(folder, { DATABASE_URL, NODE_OPTIONS: "--max-old-space-size=512" })
  const token = await server.signIn(STAFF)
  const { product } = await server.call("/admin/products", productOf(300), token)
  const items = [{ variant_id: product.variants[0].id, quantity: 1 }]
  const { cart } = await server.call("/store/carts", { region_id: basket.region, items })

  await timeCheckouts(server, basket)
  const base = await timeCheckouts(server, basket)
  console.log(`Alone: median ${Math.round(base.median)} ms, slowest ${Math.round(base.most)} ms`)
  for (const [name, request] of Object.entries(attacks({ cart, product }))) {
    if (!name.includes(process.argv[2] ?? "")) continue
    const stop = flood(server, token, request)
    await sleep(3000)
    const { median, mean, most } = await timeCheckouts(server, basket)
    const ratios = [median / base.median, mean / base.mean, most / base.median].map((ratio) =>
      ratio.toFixed(1),
    )
    const verdict = Math.max(ratios[0], ratios[1]) <= TARGET ? "met" : "MISSED"
    console.log(
      `${name}: median ${ratios[0]}×, mean ${ratios[1]}× (${verdict}), slowest ${ratios[2]}×; ${server.megabytes()} MB; ${await stop()}`,
    )
  }
} finally {
  await server?.stop()
  await host.stop()
  fs.rmSync(folder, { recursive: true })
}

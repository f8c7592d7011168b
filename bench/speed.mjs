// Measures Markethall beside plain Medusa, on copies of one database. docs/speed.md has the method.
import fs from "node:fs"
import os from "node:os"
import { shop } from "./rows/shop.mjs"
import { carts, checkouts, staffLists } from "./rows/trade.mjs"
import { memory, pages, references, searchAtScale, searchCards } from "./rows/catalogue.mjs"
import {
  addStores,
  buildMarketplace,
  copyForPlainMedusa,
  multiplyOrders,
  sql,
} from "./support/data.mjs"
import { report } from "./support/load.mjs"
import { startMarkethall, startPlainMedusa, tempFolder } from "./support/servers.mjs"

const PARTS = ["pages", "shop", "staff", "carts", "memory", "scale"]
const parts = process.argv.length > 2 ? process.argv.slice(2) : PARTS

const folder = tempFolder()
const running = []
const started = async (starting) => running[running.push(await starting) - 1]

/** Ten times the stores and the orders, without plain Medusa. */
async function scale(bench, url, small) {
  const before = await searchAtScale(bench, "20,000 products", { tenth: "walnut made" })
  const orders = (await sql(url, `SELECT count(*)::int FROM "order" WHERE cart_id IS NOT NULL`))[0]
    .count
  await addStores(url, 200, 1999)
  const began = performance.now()
  await bench.cached.call("/store/search?limit=1")
  console.log(
    `The index took in 180,000 products in ${Math.round((performance.now() - began) / 1000)} s`,
  )
  await multiplyOrders(url, 9)
  await sql(url, "VACUUM ANALYZE")
  await sql(url, "CHECKPOINT")

  const after = await searchAtScale(bench, "200,000 products", {
    tenth: "walnut made",
    hundredth: "walnut bowl",
  })
  report("the same matches", after.hundredth, before.tenth)
  console.log(`With 2,000 stores and ${10 * orders} purchases, against a tenth of both`)
  const large = { ...(await staffLists(bench)), checkout: await checkouts(bench) }
  for (const name of Object.keys(large)) report(name, large[name], small[name], 1 / 1.3)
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
  const baskets = await buildMarketplace(folder, url)
  const bench = {
    baskets,
    plain: await started(startPlainMedusa(folder, await copyForPlainMedusa(control, "bench"))),
    cached: await started(startMarkethall(folder, { DATABASE_URL: url })),
    uncached: await started(
      startMarkethall(folder, { DATABASE_URL: url, STOREFRONT_CACHE_MB: "0", ROLE: "server" }),
    ),
  }

  if (parts.includes("pages")) {
    await searchCards(bench, await pages(bench))
    await references(bench)
  }
  if (parts.includes("shop")) await shop(bench)
  const wants = (part) => parts.includes(part) || parts.includes("scale")
  if (parts.includes("carts")) await carts(bench)
  const checkout = wants("carts") && (await checkouts(bench))
  const lists = wants("staff") && (await staffLists(bench))
  if (parts.includes("memory")) await memory(bench)
  if (parts.includes("scale"))
    await scale({ ...bench, plain: undefined }, url, { ...lists, checkout })
} finally {
  for (const { stop } of running.reverse()) await stop()
  fs.rmSync(folder, { recursive: true, force: true })
}

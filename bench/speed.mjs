// Measures Markethall beside plain Medusa, on copies of one database. docs/hosting/speed.md has the method.
import fs from "node:fs"
import os from "node:os"
import { memory, pages, references, searchCards } from "./rows/catalogue.mjs"
import { scale } from "./rows/scale.mjs"
import { shop } from "./rows/shop.mjs"
import { carts, checkouts, staffLists } from "./rows/trade.mjs"
import { buildMarketplace, copyDatabase, copyForPlainMedusa, sql } from "./support/data.mjs"
import { startMarkethall, startPlainMedusa, tempFolder } from "./support/servers.mjs"

const PARTS = ["pages", "shop", "staff", "carts", "memory", "scale"]
const parts = process.argv.length > 2 ? process.argv.slice(2) : PARTS

const folder = tempFolder()
const running = []
const started = async (starting) => running[running.push(await starting) - 1]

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
  if (parts.includes("carts")) {
    await carts(bench)
    await checkouts(bench)
  }
  if (parts.includes("staff")) await staffLists(bench)
  if (parts.includes("memory")) await memory(bench)
  if (parts.includes("scale")) {
    // A database that is in use cannot be copied.
    for (const { stop } of running.splice(1)) await stop()
    const copy = await copyDatabase(control, "bench", "bench_large")
    await scale({
      baskets,
      url: copy,
      small: await started(startMarkethall(folder, { DATABASE_URL: url })),
      large: await started(startMarkethall(folder, { DATABASE_URL: copy })),
    })
  }
} finally {
  for (const { stop } of running.reverse()) await stop()
  fs.rmSync(folder, { recursive: true, force: true })
}

// Measures this checkout beside a release, by turns, on copies of a database that the release has written.
import fs from "node:fs"
import path from "node:path"
import { LISTS, addingLines, listing, shopping } from "./rows/trade.mjs"
import { traffic } from "./rows/traffic.mjs"
import { buildMarketplace, copyDatabase, sql } from "./support/data.mjs"
import { SECONDS, byTurns } from "./support/load.mjs"
import { settled } from "./support/processor.mjs"
import { compared, heading } from "./support/report.mjs"
import { startMarkethall, tempFolder } from "./support/servers.mjs"

const TURNS = 4

/** The work may take a fifth longer than it did. */
const TARGET = 0.83

const [given, ...asked] = process.argv.slice(2)
if (!given) throw new Error("Name the folder of a release that has been built.")
const release = path.resolve(given)
const parts = asked.length ? asked : ["trade", "shop"]

const folder = tempFolder()
const running = []
const started = async (starting) => running[running.push(await starting) - 1]

try {
  // This one only holds the embedded PostgreSQL open.
  await started(startMarkethall(folder))
  const control = fs.readFileSync(`${folder}/.markethall/database-url`, "utf8").trim()
  const url = new URL("/bench", control).href
  await sql(
    control,
    "CREATE DATABASE bench TEMPLATE template0 LOCALE_PROVIDER icu ICU_LOCALE 'und'",
  )
  const baskets = await buildMarketplace(folder, url, release)
  const copy = await copyDatabase(control, "bench", "bench_today")
  const servers = [
    await started(startMarkethall(folder, { DATABASE_URL: url }, release)),
    await started(startMarkethall(folder, { DATABASE_URL: copy })),
  ]
  // An upgrade rebuilds the search index, and stores the amounts of earlier orders.
  for (const server of servers) {
    await server.call("/store/search")
    await settled(server)
  }
  const rows = {
    "Staff's order list": (server) => listing(server, LISTS["order list"], SECONDS.timed),
    "Adding a line": (server) => addingLines(server, baskets, SECONDS.timed),
    "Cart to paid, three stores, 8 shoppers": (server) =>
      shopping(server, baskets, 2 * SECONDS.timed),
  }
  for (const [title, measure] of parts.includes("trade") ? Object.entries(rows) : []) {
    const [before, today] = await byTurns(servers, TURNS, measure)
    compared("This checkout", today, heading(title, before, "The release"), TARGET)
  }
  if (parts.includes("shop")) await traffic(servers, url, baskets)
} finally {
  for (const { stop } of running.reverse()) await stop()
  fs.rmSync(folder, { recursive: true, force: true })
}

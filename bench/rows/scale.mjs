import { once } from "node:events"
import http from "node:http"
import { addStores, multiplyOrders, sql } from "../support/data.mjs"
import { SECONDS, byTurns, repeat } from "../support/load.mjs"
import { settled } from "../support/processor.mjs"
import { compared, explain, line, short, verdict } from "../support/report.mjs"
import { LISTS, listing, shopping } from "./trade.mjs"

const TURNS = 6

/** Gives a server's database ten times its stores and orders. */
async function grow(server, url) {
  await addStores(url, 200, 1999)
  const began = performance.now()
  // A search waits for the index, which can take longer than `fetch` would wait.
  const [answer] = await once(http.get(`${server.url}/store/search?limit=1`), "response")
  if (answer.resume().statusCode !== 200) throw new Error("The index was not built")
  console.log(
    `The index took in 180,000 products in ${Math.round((performance.now() - began) / 1000)} s`,
  )
  await multiplyOrders(url, 9)
  await server.call("/store/search?limit=1")
  await sql(url, "VACUUM ANALYZE")
  await sql(url, "CHECKPOINT")
}

/** One caller. */
async function search(server, region, title, q) {
  const ask = () => server.call(`/store/search?region_id=${region}&q=${encodeURIComponent(q)}`)
  const measure = () => repeat(server, [ask], SECONDS.timed)
  await settled(server)
  await repeat(server, [ask], SECONDS.warmUp)
  const figures = await measure()
  const isMet = figures.p95 < 100
  console.log(`Search with facets, ${title}`)
  line(
    `${(await ask()).count} matches`,
    figures,
    `p95 ${short(figures.p95)} ms (target under 100: ${verdict(isMet)})`,
  )
  if (!isMet) await explain(server, measure)
}

async function compare(title, small, large, measure) {
  const [before, after] = await byTurns([small, large], TURNS, measure)
  console.log(`${title}, with ten times the stores and orders`)
  if (!compared("2,000 stores", after, line("200 stores", before), 1 / 1.3))
    await explain(large, measure)
}

/** Both servers are newly started, on equal databases. That of `large`, at `url`, is made to grow. */
export async function scale({ small, large, url, baskets }) {
  const [{ region }] = baskets
  await grow(large, url)
  await search(small, region, "20,000 products", "walnut made")
  await search(large, region, "200,000 products", "walnut bowl")
  await search(large, region, "200,000 products", "walnut made")
  for (const [name, path] of Object.entries(LISTS))
    await compare(`Staff's ${name}`, small, large, (server) => listing(server, path, 3))
  await compare("Cart to paid", small, large, (server) => shopping(server, baskets, 8))
}

import { STAFF, checkOut } from "../support/data.mjs"
import { SECONDS, byTurns, load, repeat, warmed } from "../support/load.mjs"
import { settled } from "../support/processor.mjs"
import { compared, explain, heading, judge, short } from "../support/report.mjs"

// The dashboard's own queries.
export const LISTS = {
  "product list":
    "/admin/products?limit=15&is_giftcard=false&fields=id,title,thumbnail,status,handle,collection_id&expand=variants,options,variants.prices,variants.options,collection,tags,type,images,sales_channels",
  "order list":
    "/admin/orders?limit=15&expand=customer,shipping_address,sales_channel&fields=id,status,display_id,created_at,email,fulfillment_status,payment_status,total,currency_code",
}

async function compare({ plain, cached, uncached }, title, target, measure, hasCache) {
  const base = heading(title, await measure(plain))
  if (hasCache) await judge("cache off", uncached, measure, base, target)
  await judge(hasCache ? "cache filled" : "Markethall", cached, measure, base, target)
  await settled(cached)
}

/** The staff of the first store ask for one of their lists. */
export const listing = async (server, path, duration) =>
  load(server, () => path, { duration, token: await server.signIn(STAFF) })

/** Each shopper buys until the payment is captured, over and over. */
export async function shopping(server, baskets, seconds) {
  const token = await server.signIn("admin@example.com")
  const buying = (basket) => async () =>
    server.call(`/admin/orders/${await checkOut(server, basket)}/capture`, {}, token)
  return repeat(server, baskets.map(buying), seconds)
}

export async function staffLists(bench) {
  for (const [name, path] of Object.entries(LISTS)) {
    const measure = async (server) => {
      const [email, filter] =
        server === bench.plain ? ["admin@example.com", "&store_id=store_0"] : [STAFF, ""]
      return warmed(server, () => path + filter, { token: await server.signIn(email) })
    }
    await compare(bench, `Staff's ${name}`, 4, measure, name === "product list")
  }
}

/** Each shopper has a cart with a line from each of three stores. */
const cartsOn = ({ call }, baskets) =>
  Promise.all(
    baskets.map(async ({ region, lines }) => {
      const items = lines.map(({ variant_id }) => ({ variant_id, quantity: 1 }))
      const { cart } = await call("/store/carts", { region_id: region, items })
      return { path: `/store/carts/${cart.id}`, items }
    }),
  )

/** Each shopper adds a line to a cart of their own, over and over. */
export async function addingLines(server, baskets, seconds) {
  const adding =
    ({ path, items }) =>
    () =>
      server.call(`${path}/line-items`, items[0])
  return repeat(server, (await cartsOn(server, baskets)).map(adding), seconds)
}

export async function carts(bench) {
  await compare(bench, "Reading a cart", 3, async (server) => {
    const all = await cartsOn(server, bench.baskets)
    let turn = 0
    return warmed(server, () => all[turn++ % all.length].path)
  })
  await compare(bench, "Adding a line", 3, async (server) => {
    await addingLines(server, bench.baskets, 2 * SECONDS.warmUp)
    return addingLines(server, bench.baskets, 2 * SECONDS.timed)
  })
}

/** Plain Medusa's orders are not split, and send no mail. */
export async function checkouts({ plain, cached, baskets }) {
  const measure = (server) => shopping(server, baskets, 2 * SECONDS.timed)
  const [theirs, ours] = await byTurns([plain, cached], 4, measure)
  const base = heading("Cart to paid, three stores, 8 shoppers", theirs)
  if (!compared("Markethall", ours, base, 3)) await explain(cached, measure)
  console.log(`    then ${short(ours.background)} s of work in the background`)
  await settled(cached)
}

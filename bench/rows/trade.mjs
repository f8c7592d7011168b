import { STAFF, checkOut } from "../support/data.mjs"
import { SECONDS, heading, repeat, report, warmed } from "../support/load.mjs"

// The dashboard's own queries.
const LISTS = {
  "product list":
    "/admin/products?limit=15&is_giftcard=false&fields=id,title,thumbnail,status,handle,collection_id&expand=variants,options,variants.prices,variants.options,collection,tags,type,images,sales_channels",
  "order list":
    "/admin/orders?limit=15&expand=customer,shipping_address,sales_channel&fields=id,status,display_id,created_at,email,fulfillment_status,payment_status,total,currency_code",
}

/** Measures plain Medusa if it is there, and then Markethall, whose figures it returns. */
async function compare({ plain, cached }, title, target, measure) {
  const base = plain && heading(title, await measure(plain))
  const ours = await measure(cached)
  if (base) report("Markethall", ours, base, target)
  return ours
}

export async function staffLists(bench) {
  const figures = {}
  for (const [name, path] of Object.entries(LISTS)) {
    figures[name] = await compare(bench, `Staff's ${name}`, 4, async (server) => {
      const [email, filter] =
        server === bench.plain ? ["admin@example.com", "&store_id=store_0"] : [STAFF, ""]
      return warmed(server, () => path + filter, { token: await server.signIn(email) })
    })
  }
  return figures
}

async function repeated(server, workers, times = 1) {
  await repeat(server, workers, times * SECONDS.warmUp)
  return repeat(server, workers, times * SECONDS.timed)
}

/** Each shopper has a cart with a line from each of three stores. */
export async function carts(bench) {
  const cartsOn = ({ call }) =>
    Promise.all(
      bench.baskets.map(async ({ region, lines }) => {
        const items = lines.map(({ variant_id }) => ({ variant_id, quantity: 1 }))
        const { cart } = await call("/store/carts", { region_id: region, items })
        return { path: `/store/carts/${cart.id}`, items }
      }),
    )
  await compare(bench, "Reading a cart", 3, async (server) => {
    const all = await cartsOn(server)
    let turn = 0
    return warmed(server, () => all[turn++ % all.length].path)
  })
  await compare(bench, "Adding a line", 3, async (server) => {
    const adding =
      ({ path, items }) =>
      () =>
        server.call(`${path}/line-items`, items[0])
    return repeated(server, (await cartsOn(server)).map(adding), 2)
  })
}

/** Until the payment is captured. Plain Medusa's orders are not split, and send no mail. */
export const checkouts = (bench) =>
  compare(bench, "Cart to paid, three stores, 8 shoppers", 3, async (server) => {
    const token = await server.signIn("admin@example.com")
    const shopping = (basket) => async () =>
      server.call(`/admin/orders/${await checkOut(server, basket)}/capture`, {}, token)
    return repeated(server, bench.baskets.map(shopping), 4)
  })

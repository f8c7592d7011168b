import { shopper, superAdmin } from "../../support/client"
import { newDatabase } from "../../support/database"
import { linkIn, writtenMail } from "../../support/mail"
import { SECRETS, markethall, startServer } from "../../support/process"
import { buy, newCustomer, ship, twoSellers } from "../../support/shopping"

let server, admin, region, a, b, guest, owner, purchase
beforeAll(async () => {
  server = await startServer({ DATABASE_URL: await newDatabase(), GUEST_ORDER_LOOKUP: "off" })
  ;[admin, guest] = [await superAdmin(server.url), shopper(server.url)]
  ;({ region, a, b } = await twoSellers(admin))
  const { client, customer } = await newCustomer(server.url)
  owner = client
  const lines = [a, b].map((seller) => [seller, 1])
  purchase = await buy(region, lines, { client, email: customer.email })
  await ship(b.staff, purchase.partOf(b))
})
afterAll(() => server?.stop())

test("with GUEST_ORDER_LOOKUP=off, an order's id or number opens it to its customer alone", async () => {
  const { id, display_id, email, items } = purchase
  const line = items.find(({ variant_id }) => variant_id === b.variant.id)
  const giveBack = { order_id: id, items: [{ item_id: line.id, quantity: 1 }] }
  const calls = [
    ["GET", `/store/orders/${id}`],
    ["GET", `/STORE/Orders/${id}/`],
    ["GET", `/store/orders?display_id=${display_id}&email=${email}`],
    ["POST", "/store/returns", giveBack],
  ]
  const statusesFor = (client) => Promise.all(calls.map((call) => client.status(...call)))

  expect(await statusesFor(guest)).toEqual([401, 401, 401, 401])
  expect(await statusesFor((await newCustomer(server.url)).client)).toEqual([404, 404, 404, 404])
  expect(await statusesFor(owner)).toEqual([200, 200, 200, 200])
  expect((await b.staff.get("/admin/returns")).returns).toHaveLength(1)
})

test("a guest opens a purchase by its cart's id, which no store is told", async () => {
  const { id, cart_id, partOf } = await buy(region, [[a, 1]], { client: guest })
  await admin.post(`/admin/orders/${id}/capture`)
  expect((await guest.get(`/store/orders/cart/${cart_id}`)).order.id).toBe(id)

  const seen = await Promise.all([
    ship(a.staff, partOf(a)),
    a.staff.get("/admin/orders"),
    a.staff.get(`/admin/orders/${partOf(a).id}?expand=cart,payments,items,shipping_methods`),
  ])
  expect(JSON.stringify(seen)).not.toContain(cart_id)
})

test("the link in the confirmation opens that purchase alone, and asks for a return", async () => {
  const own = await buy(region, [[a, 2]], { client: guest })
  await admin.post(`/admin/orders/${own.id}/capture`)
  await ship(a.staff, own.partOf(a))
  const link = new URL(linkIn(await writtenMail(server.dataDir, own.email, "Your order")))
  const { pathname, search } = link

  const page = await guest.get(pathname + search)
  expect(page).toMatch(new RegExp(`${a.product.title}.*× 2`))
  expect((await guest.get(`/store/orders/${own.id}${search}`)).order.total).toBe(2750)
  for (const path of [
    pathname,
    `${pathname}${search}0`,
    `/orders/${purchase.id}${search}`,
    `/store/orders/${purchase.id}${search}`,
  ]) {
    expect(await guest.status("GET", path)).toBe(404)
  }

  const [, line] = /name="(item_\w+)"/.exec(page)
  const askFor = (quantity) =>
    fetch(link, { method: "POST", body: new URLSearchParams({ [line]: quantity }) })
  expect([(await askFor("3")).status, (await askFor("1")).status]).toEqual([400, 200])
  const token = link.searchParams.get("token")
  await guest.post("/store/returns", {
    order_id: own.id,
    token,
    items: [{ item_id: own.items[0].id, quantity: 1 }],
  })
  expect((await a.staff.get("/admin/returns")).returns).toHaveLength(2)
})

test.each([
  ["production", 401, undefined],
  [
    "development",
    200,
    [{ code: "guest_order_lookup", message: expect.stringContaining("Set it to off") }],
  ],
])(
  "in production, a database first made in %s answers a look-up with %i",
  async (NODE_ENV, status, warnings) => {
    const env = { ...SECRETS, HOST: "127.0.0.1", DATABASE_URL: await newDatabase() }
    await markethall(["migrate"], { ...env, NODE_ENV }).finished
    const live = await startServer({ ...env, NODE_ENV: "production" })
    try {
      const [operator, client] = [await superAdmin(live.url), shopper(live.url)]
      const shop = await twoSellers(operator)
      const { id } = await buy(shop.region, [[shop.a, 1]], { client })
      expect(await client.status("GET", `/store/orders/${id}`)).toBe(status)
      expect((await operator.get("/admin/overview")).overview.warnings).toEqual(warnings)
    } finally {
      await live.stop()
    }
  },
)

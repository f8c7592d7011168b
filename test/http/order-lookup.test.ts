import { shopper, superAdmin } from "../support/client"
import { newDatabase } from "../support/database"
import { startServer } from "../support/process"
import { buy, newCustomer, ship, twoSellers } from "../support/shopping"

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

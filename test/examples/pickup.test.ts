import fs from "node:fs"
import { act, card, follow, launchBrowser, openDashboard, see } from "../support/browser"
import { shopper, superAdmin } from "../support/client"
import { newDatabase, sql } from "../support/database"
import { newLogin, newShippingOption } from "../support/fixtures"
import { writtenMail } from "../support/mail"
import { ROOT, startServer, tempFolder } from "../support/process"
import { writeFiles } from "../support/project"
import { Visitor } from "../support/shop"
import { complete, newCart, newCustomer, orderOf, twoSellers } from "../support/shopping"
import { install, run } from "./install"

const WISHLIST = `
  plugins: ["medusa-plugin-wishlist"],
  routes: {
    "POST DELETE /store/customers/:id/wishlist": {
      access: "customer",
      ids: { ":id": { table: "customer", where: "id = $3" } },
    },`

let cwd, server, admin, client, x, place
beforeAll(async () => {
  cwd = await install("pickup", ["medusa-plugin-wishlist@1.1.44"])
  const config = fs.readFileSync(`${cwd}/medusa-config.js`, "utf8")
  writeFiles(cwd, { "medusa-config.js": config.replace("routes: {", () => WISHLIST) })
  server = await startServer(
    { DATABASE_URL: await newDatabase() },
    { cwd, root: `${cwd}/node_modules/markethall` },
  )
  ;[admin, client] = [await superAdmin(server.url), shopper(server.url)]
  x = await twoSellers(admin, { countries: ["us"], fulfillment_providers: ["manual", "pickup"] })
  x.a.pickup = await newShippingOption(x.a.staff, x.region, 0, { provider_id: "pickup" })
  x.b.pickup = await newShippingOption(x.b.staff, x.region, 0, { provider_id: "pickup" })
  const given = { name: "Workshop", address: "2 Kiln Lane", time_zone: "Asia/Tokyo" }
  ;({ place } = await x.a.staff.post("/admin/pickup/places", given))
}, 900_000)
afterAll(() => server?.stop())

const HOUR = 3_600_000

async function newSlot(capacity, start = Date.parse("2099-01-05T01:00Z")) {
  const times = { starts_at: new Date(start), ends_at: new Date(start + HOUR) }
  return (await x.a.staff.post("/admin/pickup/slots", { place_id: place.id, capacity, ...times }))
    .slot
}

const choose = (cart, seller, slot) => [
  "POST",
  `/store/carts/${cart.id}/shipping-methods`,
  { option_id: seller.pickup.id, data: { slot_id: slot.id } },
]

/** A's part is picked up, and B's is shipped. */
async function cartFor(slot) {
  const { email } = newLogin()
  const cart = await newCart(
    x.region,
    [
      [x.a, 1],
      [x.b, 1],
    ],
    { client, email },
  )
  await client.ok(...choose(cart, x.a, slot))
  return (await client.post(`/store/carts/${cart.id}/payment-sessions`)).cart
}

const partOfA = ({ body }) => body.data.children.find(({ store_id }) => store_id === x.a.id)
const seatsLeft = async ({ id }) =>
  (await client.get(`/store/pickup/slots?store_id=${x.a.id}`)).slots.find((slot) => slot.id === id)
    ?.seats_left

let soon, later
test("the slot stands in for one store's shipping, and is on its order and in the mails", async () => {
  soon = await cartFor(await newSlot(1, Date.now() + HOUR))
  await complete(soon, client)
  later = await cartFor(await newSlot(1))
  expect([later.shipping_total, later.total]).toEqual([700, 5170])

  const order = await orderOf(x.a.staff, partOfA(await complete(later, client)))
  const words = /Workshop, 2 Kiln Lane: 5 Jan 2099, 10:00\s?.\s?11:00/
  expect(order.shipping_methods.map(({ data }) => data.pickup)).toEqual([
    expect.stringMatching(words),
  ])
  expect(await writtenMail(server.dataDir, later.email, "Your order")).toMatch(words)
  expect(
    await writtenMail(server.dataDir, x.a.login.email, `New order #${order.purchase_display_id}`),
  ).toMatch(words)
})

test("eight carts for two seats give two, and cancelling frees one", async () => {
  const slot = await newSlot(2)
  const carts = await Promise.all(Array.from({ length: 8 }, () => cartFor(slot)))
  const answers = await Promise.all(carts.map((cart) => complete(cart, client)))
  const [won, lost] = [true, false].map((isOk) =>
    answers.filter(({ status }) => (status === 200) === isOk),
  )
  expect(won).toHaveLength(2)
  expect(lost.map(({ body }) => body.message)).toEqual(
    Array(6).fill("This pickup slot is full: choose another"),
  )
  expect(await seatsLeft(slot)).toBeUndefined()
  expect(await x.a.staff.status("POST", `/admin/pickup/slots/${slot.id}`, { capacity: 1 })).toBe(
    400,
  )
  expect(await x.a.staff.status("DELETE", `/admin/pickup/slots/${slot.id}`)).toBe(400)

  await x.a.staff.post(`/admin/orders/${partOfA(won[0]).id}/cancel`)
  expect(await seatsLeft(slot)).toBe(1)
  await admin.post(`/admin/orders/${won[1].body.data.id}/cancel`)
  expect(await seatsLeft(slot)).toBe(2)
  expect((await complete(carts[answers.indexOf(lost[0])], client)).status).toBe(200)
})

test("a store can neither see nor use another's places and slots", async () => {
  const slot = await newSlot(1)
  const { starts_at, ends_at } = slot
  const other = x.b.staff
  expect([
    (await other.get("/admin/pickup/places")).count,
    (await other.get("/admin/pickup/slots")).count,
  ]).toEqual([0, 0])
  expect([
    await other.status("POST", `/admin/pickup/slots/${slot.id}`, { capacity: 0 }),
    await other.status("DELETE", `/admin/pickup/slots/${slot.id}`),
    await other.status("DELETE", `/admin/pickup/places/${place.id}`),
    await other.status("POST", "/admin/pickup/slots", {
      place_id: place.id,
      starts_at,
      ends_at,
      capacity: 1,
    }),
  ]).toEqual([404, 404, 404, 404])
  expect(await client.refusal(...choose(await cartFor(slot), x.b, slot))).toMatch(
    /^400 This store has no such pickup slot/,
  )
  expect(server.output).not.toMatch(/not declared|fast path is off/)
})

test("staff keep places and slots on their page, and see the slot on the order", async () => {
  const browser = await launchBrowser()
  try {
    const page = await openDashboard(browser, x.b.login, server.url)
    await follow(page, "Pickup")
    await act(card(page, "Pickup places"), "Add place", { Name: "Stall", Address: "Market Square" })
    await act(card(page, "Time slots"), "Add slot", {
      From: "2099-02-01T10:00",
      Until: "2099-02-01T11:00",
      Seats: "3",
    })
    await see(page, "0 of 3")
    expect(await page.getByText("Workshop").count()).toBe(0)

    const { slots } = await client.get(`/store/pickup/slots?store_id=${x.b.id}`)
    const cart = await newCart(x.region, [[x.b, 1]], { client })
    await client.ok(...choose(cart, x.b, slots[0]))
    await client.post(`/store/carts/${cart.id}/payment-sessions`)
    await page.goto(`/app/a/orders/${(await complete(cart, client)).body.data.children[0].id}`)
    await see(card(page, "Pickup"), "Stall, Market Square: 1 Feb 2099")
    expect(page.problems).toEqual([])
  } finally {
    await browser.close()
  }
})

test("the shop's checkout offers the slots, and its order page says where and when", async () => {
  const [slot, visitor] = [
    await newSlot(1, Date.parse("2099-03-01T01:00Z")),
    new Visitor(server.url),
  ]
  await visitor.add(x.a)
  const { html, text } = await visitor.open("/checkout")
  expect(html).toContain(`<select name="data.${x.a.pickup.id}.slot_id">`)
  expect(text).toMatch(/Workshop, 2 Kiln Lane: 1 Mar 2099.*Total \$16.50/)

  const form = await visitor.checkoutForm({
    [`shipping.${x.a.pickup.profile_id}`]: x.a.pickup.id,
    [`data.${x.a.pickup.id}.slot_id`]: slot.id,
  })
  const seen = (await visitor.send("/checkout", { ...form, do: "update" })).valueOf("seen")
  expect((await visitor.send("/checkout", { ...form, seen })).text).toMatch(
    /Pickup at Workshop, 2 Kiln Lane: 1 Mar 2099.*Total \$11.00/,
  )
})

test("a plugin from npm works, within the policy that the project gives it", async () => {
  const [own, other] = [await newCustomer(server.url), await newCustomer(server.url)]
  const add = [
    "POST",
    `/store/customers/${own.customer.id}/wishlist`,
    { variant_id: x.a.variant.id, quantity: 1 },
  ]
  expect([await client.status(...add), await other.client.status(...add)]).toEqual([401, 404])
  await own.client.ok(...add)
  const { share_token } = await own.client.post(`${add[1]}/share-token`)
  expect((await client.get(`/wishlists/${share_token}`)).wishlist.items).toMatchObject([
    { title: x.a.product.title },
  ])
})

test("the example's types compile, and Medusa's command names ours", async () => {
  writeFiles(cwd, {
    "src/zones.ts": `
      import type { WidgetConfig } from "markethall/admin"
      export const ours: WidgetConfig = { zone: ["overview.before", "order.list.before"] }
      // @ts-expect-error
      export const unknown: WidgetConfig = { zone: "overview.befor" }`,
  })
  expect(await run(cwd, "npx", "tsc")).toEqual({ code: 0, output: "" })
  expect(await run(cwd, "npx", "medusa", "migrations", "run")).toEqual({
    code: 1,
    output: "This is a Markethall project: run `npx markethall migrate` instead.",
  })
})

test("storefront types compile without Medusa, and let medusa-js take store_id", async () => {
  const tsc = (folder, ...flags) =>
    run(
      folder,
      `${ROOT}/node_modules/.bin/tsc`,
      "--noEmit",
      "--strict",
      "--target",
      "es2022",
      ...flags,
      "use.ts",
    )
  const bare = writeFiles(tempFolder(), {
    "use.ts": `
      import type { PublicProduct, Purchase } from "markethall/storefront"
      export const price = (product: PublicProduct): number | null => product.variants[0].calculated_price
      export const sellers = (purchase: Purchase): string[] => purchase.children.map(({ store }) => store.name)
      // @ts-expect-error
      export const wrong = (product: PublicProduct): number => product.variants[0].title`,
  })
  for (const name of ["package.json", "dist/types"])
    fs.cpSync(`${cwd}/node_modules/markethall/${name}`, `${bare}/node_modules/markethall/${name}`, {
      recursive: true,
    })
  expect(await tsc(bare, "--module", "node16")).toEqual({ code: 0, output: "" })

  writeFiles(cwd, {
    "use.ts": `
      import Medusa from "@medusajs/medusa-js"
      import type {} from "markethall/storefront"
      export const list = (medusa: Medusa) => medusa.products.list({ store_id: "store_1" })`,
  })
  expect(await tsc(cwd, "--module", "commonjs", "--skipLibCheck")).toEqual({ code: 0, output: "" })
})

test("the job mails one reminder, for the slot that begins within a day", async () => {
  expect(await writtenMail(server.dataDir, soon.email, "Remember")).toContain(
    `${x.a.name} expects you at Workshop`,
  )
  const reminded = await sql(
    `SELECT email FROM pickup_booking JOIN "order" ON "order".id = order_id WHERE reminded_at IS NOT NULL`,
    [],
    server.databaseUrl,
  )
  expect(reminded).toEqual([{ email: soon.email }])
})

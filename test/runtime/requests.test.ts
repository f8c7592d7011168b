import { Client, shopper, signInWithCookie, superAdmin } from "../support/client"
import { migratedDatabase } from "../support/database"
import { eventually } from "../support/fixtures"
import { startServer } from "../support/process"
import { newProject } from "../support/project"
import { buy, newCart, twoSellers } from "../support/shopping"

const ROUTES = `
  const { Router } = require("express")
  exports.default = () => Router()
    .all("/store/silent", () => {})
    .get("/store/rejects", async () => { throw new Error("Broken") })
    .post("/store/late", (req, res) => setTimeout(() => {
      res.set("X-Late", "yes").json({})
      console.log("The late route has answered")
    }, 6000))
    .get("/store/plain", (req, res) => res.json({}))
    .get("/store/kept", (req, res) => res.set("Cache-Control", "public, max-age=60").json({}))
    .get("/own-file", (req, res) => res.sendFile(__filename, { maxAge: 60000, dotfiles: "allow" }))`

let server, admin, guest
beforeAll(async () => {
  server = await startServer(
    { DATABASE_URL: await migratedDatabase(), DEMO_DATA: "false", REQUEST_TIMEOUT_SECONDS: "5" },
    { cwd: newProject({ "src/api/index.js": ROUTES }) },
  )
  ;[admin, guest] = [await superAdmin(server.url), shopper(server.url)]
})
afterAll(() => server?.stop())

describe("Cache-Control", () => {
  const headerOf = async (client, path) =>
    (await client.try("GET", path)).headers.get("cache-control")

  test("keeps what is one person's out of every cache", async () => {
    const { region, a } = await twoSellers(admin)
    const cart = await newCart(region, [[a, 1]], { client: guest })
    const order = await buy(region, [[a, 1]], { client: guest })
    const signedIn = new Client({ authorization: "Bearer any" }, server.url)
    for (const [client, path] of [
      [a.staff, "/admin/orders"],
      [a.staff, "/admin/products?fields=id&expand=variants"],
      [await signInWithCookie(a.login, server.url), "/admin/ledger/statement"],
      [admin, "/admin/payouts/export"],
      [guest, "/admin/orders"],
      [guest, `/store/carts/${cart.id}`],
      [guest, `/store/shipping-options/${cart.id}`],
      [guest, `/store/variants?cart_id=${cart.id}`],
      [guest, `/store/orders/cart/${order.cart_id}`],
      [guest, "/store/products/prod_none"],
      [guest, "/store/plain"],
      [signedIn, "/store/products"],
      [signedIn, "/store/variants"],
    ])
      expect([path, await headerOf(client, path)]).toEqual([path, "private, no-store"])
  })

  test("leaves the catalogue and a route's own header alone", async () => {
    const paths = ["/store/products", "/store/variants", "/store/kept", "/own-file"]
    expect(await Promise.all(paths.map((path) => headerOf(guest, path)))).toEqual([
      "private, no-cache",
      null,
      "public, max-age=60",
      "public, max-age=60",
    ])
  })
})

describe("a route that does not answer", () => {
  const send = async (method, path) => {
    const response = await fetch(server.url + path, { method, signal: AbortSignal.timeout(30_000) })
    return { status: response.status, ...(await response.json()) }
  }

  test("is answered at once if it has failed", async () => {
    expect(await send("GET", "/store/rejects")).toMatchObject({
      status: 500,
      type: "unknown_error",
    })
  })

  test("is answered at the deadline, and gives up its place in the lane", async () => {
    const answers = await Promise.all(
      Array.from({ length: 40 }, () => send("GET", "/store/silent")),
    )
    expect(answers).toMatchObject(Array(40).fill({ status: 503, type: "timeout" }))
    expect(await guest.status("GET", "/store/plain")).toBe(200)
  })

  test("may still have acted, and its late answer does no harm", async () => {
    expect((await send("POST", "/store/late")).message).toMatch(/may have been made/)
    await eventually(() => server.output.includes("The late route has answered"))
    expect(await guest.status("GET", "/store/plain")).toBe(200)
  })
})

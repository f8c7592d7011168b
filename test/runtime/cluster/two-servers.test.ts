import { Redis } from "ioredis"
import fs from "node:fs"
import { Client, shopper, signIn, superAdmin } from "../../support/client"
import { newDatabase, sql } from "../../support/database"
import {
  eventually,
  newDiscount,
  newLogin,
  newRegion,
  newStore,
  runJob,
} from "../../support/fixtures"
import { credit, payoutsOf } from "../../support/money"
import { ADMIN, SECRETS, freePort, startServer } from "../../support/process"
import {
  complete,
  newCart,
  newGiftCard,
  newSeller,
  stockOf,
  twoSellers,
} from "../../support/shopping"
import { startSmtp } from "../../support/smtp"
import { startRedis, startS3 } from "./services"

const METRICS_TOKEN = "m".repeat(32)
const inbox = []
let redis, keys, s3, smtp, env, first, second, worker, admin

beforeAll(async () => {
  const [smtpPort, PORT] = [await freePort(), await freePort()]
  ;[redis, s3, smtp] = await Promise.all([startRedis(), startS3(), startSmtp(smtpPort, inbox)])
  keys = new Redis(redis.url)
  env = {
    ...SECRETS,
    ...s3.settings,
    NODE_ENV: "production",
    HOST: "127.0.0.1",
    PUBLIC_URL: `http://localhost:${PORT}`,
    DATABASE_URL: await newDatabase(),
    REDIS_URL: redis.url,
    SMTP_URL: `smtp://127.0.0.1:${smtpPort}`,
    RATE_LIMITS: "on",
    METRICS_TOKEN,
  }
  // All at once on an empty database: two of them serve, and two work off the queues.
  ;[first, second, worker] = await Promise.all([
    startServer({ ...env, ROLE: "server", PORT }),
    startServer({ ...env, ROLE: "both" }),
    startServer({ ...env, ROLE: "worker" }),
  ])
  admin = await superAdmin(first.url)
})
afterAll(async () => {
  keys?.disconnect()
  await Promise.all([first, second, worker].map((each) => each?.stop()))
  await Promise.all([redis, s3, smtp].map((each) => each?.stop()))
})

const query = (text) => sql(text, [], env.DATABASE_URL)
const onSecond = (client) => new Client(client.headers, second.url)
const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)))

async function cookieSession(login) {
  const secure = { "x-forwarded-proto": "https" }
  const { headers } = await shopper(first.url).try("POST", "/admin/auth", login, secure)
  return new Client({ ...secure, cookie: headers.get("set-cookie").split(";")[0] }, first.url)
}

test("starts that race migrate once, and make one store and one super-admin", async () => {
  const [counts] = await query(`
    SELECT (SELECT count(*) - count(DISTINCT name) FROM migrations) AS repeated,
      (SELECT count(*) FROM store) AS stores, (SELECT count(*) FROM "user") AS users`)
  expect(counts).toEqual({ repeated: "0", stores: "1", users: "1" })
})

test("visitors get no session; signing in or out on one server holds on the other", async () => {
  for (const path of ["/store/products", "/store/regions", "/admin/auth", "/app"]) {
    expect((await shopper(first.url).try("GET", path)).headers.has("set-cookie")).toBe(false)
  }
  expect(await keys.keys("sess:*")).toEqual([])

  const session = await cookieSession(ADMIN)
  expect((await onSecond(session).get("/admin/auth")).user.email).toBe(ADMIN.email)
  await onSecond(session).delete("/admin/auth")
  expect(await session.status("GET", "/admin/auth")).toBe(401)
})

test("a view as a store holds on both, and refuses all work once it has run out", async () => {
  const [store, session] = [await newStore(admin), await cookieSession(ADMIN)]
  await session.post(`/admin/stores/${store.id}/view`)
  expect((await onSecond(session).get("/admin/store")).store.id).toBe(store.id)

  const [key] = await keys.keys("sess:*")
  const kept = JSON.parse(await keys.get(key))
  kept.store_view.expires_at = new Date(Date.now() - 1000)
  await keys.set(key, JSON.stringify(kept))
  expect(await session.refusal("GET", "/admin/products")).toMatch(/^403 .* has ended/)
})

test("failed sign-ins are counted together", async () => {
  const [guess, statuses] = [newLogin(), []]
  for (let count = 0; count < 12; count++) {
    statuses.push(
      await shopper([first, second][count % 2].url).status("POST", "/admin/auth", guess),
    )
  }
  expect(statuses).toEqual([...Array(10).fill(401), 429, 429])
})

test("a write on one server shows in the other's next page", async () => {
  const { id, staff, product } = await newSeller(admin, await newRegion(admin))
  const read = () => shopper(second.url).try("GET", `/store/products?store_id=${id}`)
  for (let round = 0; round < 5; round++) {
    await staff.post(`/admin/products/${product.id}`, { subtitle: `Round ${round}` })
    expect((await read()).body.products[0].subtitle).toBe(`Round ${round}`)
    expect((await read()).headers.get("server-timing")).toBe("cache;desc=hit")
  }
})

test("checkouts on both spend stock, codes and gift cards once, and each mail goes once", async () => {
  const { region, a, b } = await twoSellers(admin)
  const scarce = await newSeller(admin, region, { stock: 2 })
  const code = await newDiscount(
    a.staff,
    region,
    { type: "percentage", value: 50 },
    { usage_limit: 1 },
  )
  const card = await newGiftCard(admin, region, 1000)
  const clients = [shopper(first.url), shopper(second.url)]
  const cart = (seller, extras) => newCart(region, [[seller, 1]], { client: clients[0], ...extras })
  async function race(carts) {
    const answers = await Promise.all(carts.map((each, n) => complete(each, clients[n % 2])))
    return answers.filter(({ status }) => status === 200).map(({ body }) => body.data)
  }

  const bought = [
    await race(await times(6, () => cart(scarce))),
    await race(await times(4, () => cart(a, { codes: [code] }))),
    await race(await times(4, () => cart(a, { giftCards: [card] }))),
    await race(Array(4).fill(await cart(b))),
  ]
  expect(bought.map((orders) => new Set(orders.map(({ id }) => id)).size)).toEqual([2, 1, 1, 1])
  expect(await Promise.all([scarce, a, b].map(stockOf))).toEqual([0, 98, 99])

  await eventually(
    () => query("SELECT 1 FROM markethall_outbox"),
    (waiting) => !waiting.length,
  )
  const mailsTo = ({ email }) => inbox.filter(({ to }) => to.text === email).length
  expect(bought.flat().map(mailsTo)).toEqual(Array(8).fill(1))
  expect([scarce.login, a.login, b.login].map(mailsTo)).toEqual([2, 2, 1])
  expect(await keys.keys("*events-queue*")).not.toEqual([])
})

test("payout runs on both pay once", async () => {
  const stores = await times(3, () => newStore(admin))
  for (const store of stores) await credit(admin, store, 1000)
  await times(6, (n) => (n % 2 ? admin : onSecond(admin)).post("/admin/payouts/run"))
  for (const store of stores) expect(await payoutsOf(store)).toMatchObject([{ amount: 1000 }])
})

test("files live in the bucket, private ones stay private, and each job runs once", async () => {
  const [{ staff }, rival] = [await newStore(admin), await newStore(admin)]
  const picture = await staff.upload("logo.txt", "A picture")
  expect(await shopper(second.url).get(new URL(picture.url).pathname)).toBe("A picture")

  const sheet = await staff.upload("a.csv", "Product Title\nMug\n", "/admin/uploads/protected")
  await runJob(onSecond(staff), "product-import", { fileKey: sheet.key })
  const exports = await times(4, () => runJob(staff, "product-export"))
  expect((await staff.get("/admin/products")).count).toBe(1)
  expect(s3.files().match(/product-export.*_object$/gm)).toHaveLength(4)

  const { file_key } = exports[0].result
  const { download_url } = await staff.post("/admin/uploads/download-url", { file_key })
  const { pathname, search } = new URL(download_url)
  expect(await shopper(second.url).get(pathname + search)).toContain("Mug")
  expect(await shopper(second.url).status("GET", pathname)).toBe(403)
  expect(await rival.staff.status("POST", "/admin/uploads/download-url", { file_key })).toBe(404)
  for (const { dataDir } of [first, second, worker])
    expect(fs.existsSync(`${dataDir}/files`)).toBe(false)
})

test("a worker answers probes, and nothing else", async () => {
  const client = shopper(worker.url)
  expect(await client.get("/ready")).toEqual({ database: true, redis: true })
  expect(await client.status("GET", "/store/products")).toBe(404)
})

test("metrics need the token, and name routes by their patterns", async () => {
  await admin.try("GET", "/admin/products/prod_unknown")
  await admin.try("GET", "/store/made-up")
  for (let times = 0; times < 3; times++) await shopper(first.url).get("/store/collections")
  expect(await admin.status("GET", "/metrics")).toBe(401)
  const text = await new Client({ authorization: `Bearer ${METRICS_TOKEN}` }, first.url).get(
    "/metrics",
  )
  expect(text).toContain('_count{method="GET",route="/admin/products/:id",status="404"} 1')
  expect(text).toContain('_count{method="GET",route="/store/collections",status="200"} 3')
  expect(text).not.toMatch(/prod_|made-up/)
})

test("a visitor's repeated read is logged as the first was", async () => {
  for (const request_id of ["once", "again"]) {
    await new Client({ "x-request-id": request_id }, first.url).get(
      "/store/products?store_id=store_1",
    )
    const line = await eventually(() =>
      first.output.split("\n").find((each) => each.includes(`"${request_id}"`)),
    )
    expect(JSON.parse(line)).toMatchObject({
      request_id,
      store_id: "store_1",
      path: "/store/products",
      status: 200,
    })
  }
})

test("every line of the log is JSON, and a request's names it and its store", async () => {
  const store = await newStore(admin)
  const staff = await signIn(store.login, first.url)
  const { headers } = await staff.try("GET", "/admin/orders?q=private")
  const request_id = headers.get("x-request-id")
  await eventually(() => first.output.includes(request_id))

  const lines = [first, second, worker].flatMap(({ output }) =>
    output
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  )
  expect(lines.filter((line) => line.request_id === request_id)).toMatchObject([
    { store_id: store.id, method: "GET", path: "/admin/orders", status: 200 },
  ])
  expect(lines.filter(({ level }) => level === "error")).toEqual([])
})

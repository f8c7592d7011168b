import { Client as Connection } from "pg"
import { shopper, superAdmin } from "../../support/client"
import { sql } from "../../support/database"
import { eventually } from "../../support/fixtures"
import { writtenMail } from "../../support/mail"
import { SECRETS, markethall, startServer, tempFolder } from "../../support/process"
import { complete, newCart, stockOf, twoSellers } from "../../support/shopping"
import { startPostgres, startRedis } from "./services"

const cwd = tempFolder()
const acknowledged = []
let postgres, redis, env, server, doomed, admin, shop

beforeAll(async () => {
  ;[postgres, redis] = await Promise.all([startPostgres(), startRedis()])
  env = {
    ...SECRETS,
    DATABASE_URL: postgres.url,
    REDIS_URL: redis.url,
    PAYOUT_SCHEDULE: "0 6 1 1 *",
  }
  ;[server, doomed] = await Promise.all([1, 2].map(() => startServer(env, { cwd })))
  admin = await superAdmin(server.url)
  shop = await twoSellers(admin)
})
afterAll(async () => {
  await Promise.all([server?.stop(), doomed?.stop()])
  await Promise.all([postgres?.stop(), redis?.stop()])
})

const query = (text) => sql(text, [], postgres.url)
const readiness = async () => (await shopper(server.url).try("GET", "/ready")).body

const freshCart = () =>
  newCart(
    shop.region,
    [
      [shop.a, 2],
      [shop.b, 1],
    ],
    { client: shopper(server.url) },
  )

async function checkOut(cart, { url }) {
  const { data } = await shopper(url).post(`/store/carts/${cart.id}/complete`)
  acknowledged.push(data)
  await admin.post(`/admin/orders/${data.id}/capture`)
}

/** Keeps three shoppers buying through a fault, until each has bought again after it. */
async function underLoad(fault) {
  let isOver = false
  const buyOne = async () => checkOut(await freshCart(), server)
  const shopping = [1, 2, 3].map(() =>
    eventually(async () => {
      const wasOver = isOver
      return buyOne().then(
        () => wasOver,
        () => false,
      )
    }),
  )
  const before = acknowledged.length
  await eventually(() => acknowledged.length > before)
  await fault().finally(() => (isOver = true))
  await Promise.all(shopping)
}

/** Stops checkouts in the middle of their split, until the returned function is called. */
async function blockSplits() {
  const connection = new Connection(postgres.url)
  await connection.connect()
  await connection.query("BEGIN; LOCK order_share IN EXCLUSIVE MODE")
  return () => connection.end()
}
const aSplitIsBlocked = () =>
  eventually(
    async () =>
      (
        await query(
          "SELECT 1 FROM pg_locks WHERE NOT granted AND relation = 'order_share'::regclass",
        )
      ).length,
  )

test("kill -9 in the middle of a split leaves no trace, and the other server completes it", async () => {
  await checkOut(await freshCart(), doomed)
  const carts = await Promise.all([freshCart(), freshCart(), freshCart()])
  const unblock = await blockSplits()
  const attempts = Promise.allSettled(carts.map((cart) => checkOut(cart, doomed)))
  await aSplitIsBlocked()
  await doomed.stop("SIGKILL")
  await unblock()

  expect((await attempts).map(({ status }) => status)).toEqual(Array(3).fill("rejected"))
  expect(await stockOf(shop.a)).toBe(98)
  await Promise.all(carts.map((cart) => checkOut(cart, server)))
  expect(await stockOf(shop.a)).toBe(92)
})

test("the service comes back unaided when PostgreSQL crashes under load", async () => {
  const page = () => shopper(server.url).get(`/store/products?store_id=${shop.a.id}`)
  await page()
  await underLoad(async () => {
    postgres.crash()
    await eventually(readiness, ({ database }) => !database)
    await eventually(readiness, ({ database }) => database)
  })
  expect((await page()).products[0].variants[0].inventory_quantity).toBe(await stockOf(shop.a))
})

test("and when Redis does", async () => {
  await underLoad(async () => {
    await redis.stop("SIGKILL")
    expect(await shopper(server.url).try("GET", "/ready")).toMatchObject({
      status: 503,
      body: { database: true, redis: false },
    })
    await redis.start()
    await eventually(readiness, ({ redis }) => redis)
  })
  await eventually(
    () => query("SELECT 1 FROM markethall_outbox WHERE queue = 'event'"),
    (waiting) => !waiting.length,
  )
})

test("every acknowledged purchase is whole and confirmed, and the books balance", async () => {
  const purchases = await query(`
    SELECT id, ARRAY(SELECT (SELECT sum(quantity)::int FROM line_item WHERE order_id = part.id)
      FROM "order" part JOIN order_share ON order_id = part.id
      WHERE part.parent_order_id = purchase.id ORDER BY 1) AS units
    FROM "order" purchase WHERE parent_order_id IS NULL`)
  expect(purchases.map(({ id }) => id)).toEqual(
    expect.arrayContaining(acknowledged.map(({ id }) => id)),
  )
  expect(purchases.map(({ units }) => units)).toEqual(purchases.map(() => [1, 2]))
  expect(await stockOf(shop.b)).toBe(100 - purchases.length)
  for (const { email } of acknowledged) await writtenMail(server.dataDir, email)
  expect(await markethall(["reconcile"], env).finished).toMatchObject({ code: 0 })
})

test("SIGTERM lets an open checkout finish, and takes no new request", async () => {
  const cart = await freshCart()
  const unblock = await blockSplits()
  const open = complete(cart, shopper(server.url))
  await aSplitIsBlocked()
  const stopped = server.stop("SIGTERM")
  await eventually(() =>
    fetch(`${server.url}/health`).then(
      () => false,
      () => true,
    ),
  )
  await unblock()
  expect([(await open).body.data.total, (await stopped).code]).toEqual([6820, 0])
})

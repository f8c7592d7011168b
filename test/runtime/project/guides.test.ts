import { setTimeout as sleep } from "node:timers/promises"
import { shopper, superAdmin } from "../../support/client"
import { migratedDatabase, sql } from "../../support/database"
import { eventually, newProduct, newStore } from "../../support/fixtures"
import { markethall, startServer } from "../../support/process"
import { fixture } from "../../support/project"
import { newCustomer } from "../../support/shopping"

let cwd, env, server, worker, admin, a, b, client
beforeAll(async () => {
  cwd = fixture("guides")
  env = { DATABASE_URL: await migratedDatabase() }
  ;[server, worker] = await Promise.all([
    startServer(env, { cwd }),
    startServer({ ...env, ROLE: "worker" }, { cwd }),
  ])
  admin = await superAdmin(server.url)
  client = shopper(server.url)
  ;[a, b] = [await newStore(admin), await newStore(admin)]
})
afterAll(() => Promise.all([server?.stop(), worker?.stop()]))

const query = (text, values) => sql(text, values, env.DATABASE_URL)
const titles = async (who) => (await who.get("/admin/posts")).posts.map(({ title }) => title)

test("rows of an owned table get their writer's store, and no other store sees or names them", async () => {
  const { post } = await a.staff.post("/admin/posts", { title: "A's", store_id: b.id })
  await b.staff.post("/admin/posts", { title: "B's" })
  expect(post.store_id).toBe(a.id)
  expect([await titles(a.staff), await titles(b.staff), await titles(admin)]).toEqual([
    ["A's"],
    ["B's"],
    ["A's", "B's"],
  ])
  expect(await b.staff.get(`/admin/posts/${post.id}`)).toEqual({ post: null })

  const product = await newProduct(a.staff)
  expect(
    await b.staff.status("POST", "/admin/posts", { id: post.id, title: "Taken" }),
  ).toBeGreaterThanOrEqual(400)
  expect(
    await b.staff.status("POST", "/admin/posts", { product_id: product.id }),
  ).toBeGreaterThanOrEqual(400)
  expect([await titles(a.staff), await titles(b.staff)]).toEqual([["A's"], ["B's"]])
  expect(await admin.refusal("POST", `/admin/stores/${a.id}/suspend`, { reason: "No" })).toBe(
    "400 It has posts",
  )
})

test("what is not declared is closed to staff, and the log says what to declare", async () => {
  expect(await a.staff.status("GET", "/admin/posts/stats")).toBe(403)
  expect(await admin.status("GET", "/admin/posts/stats")).toBe(200)
  expect(await a.staff.status("GET", "/admin/greetings")).toBe(403)
  expect([await a.staff.status("GET", "/admin/notes"), await admin.get("/admin/notes")]).toEqual([
    403,
    { replaced: true },
  ])
  expect(await admin.get("/admin/greetings")).toEqual({ rows: [] })
  expect(server.output).toContain(
    `  routes: { "GET /admin/notes": "staff", "GET /admin/posts/stats": "staff" },\n  tables: { greeting: "owned", trace: "super-admin" },\n`,
  )
})

test("outside /admin, Medusa's authenticate lets staff in only where it is declared, and confined", async () => {
  const c = await newStore(admin)
  await Promise.all([newProduct(c.staff), newProduct(a.staff)])
  expect(await c.staff.get("/reports/products")).toEqual({ count: 1 })
  const statuses = [c.staff, admin, client].map((who) => who.status("GET", "/reports/undeclared"))
  expect(await Promise.all(statuses)).toEqual([403, 200, 401])
  expect(await client.get("/origins")).toBe("http://localhost:8000")
})

test("a project's routes have their own rules for amounts and fields, and keep the actor past multer", async () => {
  const { post } = await admin.post("/admin/posts", { value: -1.5, images: [1], list: [null] })
  expect(post.value).toBe(-1.5)
  const asked = "?fields=Any-Thing&limit=0&order=a.B&email=A@B"
  const expected = { fields: "Any-Thing", limit: "0", order: "a.B", email: "A@B" }
  expect((await a.staff.get(`/admin/posts${asked}`)).query).toEqual(expected)
  expect(await a.staff.status("POST", "/admin/posts", { title: "\0" })).toBe(400)

  const { client: member, customer } = await newCustomer(server.url)
  expect(await member.get(`/store/members${asked}`)).toEqual({ id: customer.id, query: expected })
  expect(await client.status("GET", "/store/members")).toBe(401)

  const form = new FormData()
  form.append("file", new Blob([Buffer.alloc(500_000)]), "large.bin")
  expect(await a.staff.post("/admin/attachments", form)).toEqual({ size: 500_000, store_id: a.id })
})

test("an entity, a validator and a service that extend Medusa's keep what Markethall adds", async () => {
  const product = await newProduct(a.staff, { brand: "Acme" })
  expect(product).toMatchObject({ store_id: a.id, subtitle: "Checked" })
  const { products } = await client.get(`/store/products?id=${product.id}&store_id=${a.id}`)
  expect(products).toMatchObject([{ brand: "Acme", store: { id: a.id } }])
  expect(server.output).toContain(
    "The fast path is off for /store/products, because it cannot honour the entity Product of the project.",
  )
  await a.staff.post("/admin/posts", { title: "About it", product_id: product.id })
  expect(
    (await client.get(`/store/products/${product.id}?expand=posts`)).product.posts,
  ).toMatchObject([{ title: "About it" }])
  expect(await b.staff.status("GET", `/admin/products/${product.id}`)).toBe(404)
  await eventually(
    async () =>
      (await query("SELECT 1 FROM trace WHERE what = $1", [`product.created ${product.id}`]))
        .length,
  )
})

test("a notification provider is called without Redis", async () => {
  const { id } = await newProduct(a.staff)
  const { notifications } = await eventually(
    () => admin.get(`/admin/notifications?resource_id=${id}`),
    (found) => found.notifications.length,
  )
  expect(notifications).toMatchObject([{ provider_id: "pager", to: `pager for ${id}` }])
})

test("a plugin is built, and gets its options", async () => {
  expect(await client.get("/store/greeting")).toEqual({ word: "Hello" })
})

test("a job runs once for each of its times, in two processes without Redis", async () => {
  const ticks = async () => (await query("SELECT 1 FROM trace WHERE what = 'tick'")).length
  await eventually(ticks, (count) => count >= 3)
  await sleep(1000)
  await Promise.all([server.stop(), worker.stop()])
  const times = await query(`
    SELECT floor(extract(epoch FROM created_on) / 3) FROM markethall_jobs.job WHERE name = 'tick' AND state = 'completed'`)
  expect(new Set(times.map(({ floor }) => floor)).size).toBeGreaterThanOrEqual(times.length - 1)
  expect(await ticks()).toBe(times.length)
})

test("--revert undoes a project's migration only when it is named", async () => {
  const revert = async (...name) =>
    (await markethall(["migrate", "--revert", ...name], env, { cwd }).finished).output
  const hasPosts = async () =>
    (await query("SELECT to_regclass('post') IS NOT NULL AS found"))[0].found
  expect(await revert()).toContain("run `markethall migrate --revert Post1400000000000`")
  expect(await hasPosts()).toBe(true)
  expect(await revert("Post1400000000000")).toBe("Reverted Post1400000000000.\n")
  expect(await hasPosts()).toBe(false)
})

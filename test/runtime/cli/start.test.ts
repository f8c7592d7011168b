import { once } from "node:events"
import fs from "node:fs"
import net from "node:net"
import path from "node:path"
import { shopper, signIn, superAdmin } from "../../support/client"
import { NO_RIGHTS, newDatabase, sql } from "../../support/database"
import { newLogin, newStore } from "../../support/fixtures"
import { ROOT, SECRETS, freePort, markethall, startServer, tempFolder } from "../../support/process"

const run = (...args) => markethall(...args).finished

test("the demo has two regions, three stores, two dozen products with pictures, and purchases", async () => {
  const [, storeId] = process.env.TEST_BANNER.match(/curl '.*store_id=(\w+)'/)
  const { products } = await shopper().get(`/store/products?store_id=${storeId}&q=Speckled`)
  expect((await fetch(products[0].thumbnail)).status).toBe(200)
  const [counts] = await sql(`
    WITH demo AS (SELECT id FROM store WHERE name IN ('Clay & Kiln', 'Northwind Coffee', 'Fern & Field'))
    SELECT (SELECT count(*)::int FROM region WHERE name IN ('Europe', 'North America')) AS regions,
      (SELECT count(*)::int FROM product WHERE store_id IN (TABLE demo) AND collection_id IS NOT NULL) AS products,
      (SELECT count(DISTINCT (payment_status, fulfillment_status))::int FROM "order" WHERE cart_id IS NOT NULL AND email LIKE 'shopper_@%') AS states`)
  expect(counts).toEqual({ regions: 2, products: 24, states: 5 })
})

test("data, secrets and pictures outlive a kill -9, and Ctrl-C stops the database too", async () => {
  const cwd = tempFolder()
  const first = await startServer({ DEMO_DATA: "false", ADMIN_PASSWORD: "" }, { cwd })
  const [, password] = first.output.match(/admin@example.com +(\w+) +\(shown only this once\)/)
  const admin = await signIn({ email: "admin@example.com", password }, first.url)
  expect([
    (await admin.get("/admin/regions")).count,
    (await admin.get("/admin/stores")).count,
  ]).toEqual([0, 1])
  const { staff } = await newStore(admin)
  const { product } = await staff.post("/admin/onboarding/sample-product")
  await first.stop("SIGKILL")

  const second = await startServer({ ADMIN_PASSWORD: "" }, { cwd })
  staff.url = second.url
  const { products } = await staff.get("/admin/products")
  expect(products).toMatchObject([{ id: product.id }])
  expect((await fetch(products[0].thumbnail)).status).toBe(200)
  expect(second.output).not.toContain(password)

  const login = newLogin()
  expect((await run(["user", "-e", login.email, "-p", login.password], {}, { cwd })).code).toBe(0)
  expect((await (await signIn(login, second.url)).get("/admin/auth")).user.store_id).toBeNull()

  expect((await second.stop()).code).toBe(0)
  await expect(sql("SELECT 1", [], second.databaseUrl)).rejects.toThrow("ECONNREFUSED")
  expect(fs.readdirSync(cwd)).toEqual([".markethall"])
})

test("what cannot start says why in one sentence", async () => {
  const taken = net.createServer().listen(0, "127.0.0.1")
  await once(taken, "listening")
  const { port } = taken.address()
  const PORT = await freePort()
  for (const [env, sentence] of [
    [{ PORT: port }, `Port ${port} is taken: stop what is using it, or set PORT to another.`],
    [{ PORT: "http" }, "The setting PORT must be a whole number from 1 to 65535."],
    [
      { PORT, ADMIN_PASSWORD: "short" },
      "The setting ADMIN_PASSWORD must have 8 characters or more.",
    ],
    [
      { PORT, NODE_ENV: "production" },
      "In production, set JWT_SECRET and COOKIE_SECRET to a long random text.",
    ],
    [
      { PORT, DATABASE_URL: `postgres://127.0.0.1:${PORT}/none` },
      `Cannot reach the database in DATABASE_URL: connect ECONNREFUSED 127.0.0.1:${PORT}.`,
    ],
  ]) {
    const { code, output } = await run(["start"], env)
    expect([code, output.replace("Starting Markethall...", "").trim()]).toEqual([1, sentence])
  }
  taken.close()
  expect((await run(["--help"])).output).toMatch(/start[^]*migrate[^]*user[^]*reconcile[^]*seed/)
})

test("in production the demo has no logins, and the last super-admin stays", async () => {
  const env = {
    ...SECRETS,
    NODE_ENV: "production",
    HOST: "127.0.0.1",
    DATABASE_URL: await newDatabase(NO_RIGHTS),
  }
  expect((await run(["seed"], env)).output).toMatch(/Loaded the demo marketplace\.\n$/)
  const server = await startServer(env)
  try {
    const admin = await superAdmin(server.url)
    const { users } = await admin.get("/admin/users")
    expect([users.length, (await admin.get("/admin/products")).count]).toEqual([1, 24])
    expect(await admin.refusal("DELETE", `/admin/users/${users[0].id}`)).toBe(
      "400 The last super-admin must stay",
    )
  } finally {
    await server.stop()
  }
  expect(await run(["seed"], env)).toMatchObject({
    code: 1,
    output: expect.stringContaining("no stores"),
  })
})

describe("the server does not listen", () => {
  async function startWith(sabotage) {
    const preload = path.join(tempFolder(), "sabotage.js")
    fs.writeFileSync(
      preload,
      `const from = require("node:module").createRequire(${JSON.stringify(`${ROOT}/`)}); ${sabotage}`,
    )
    return run(
      ["start"],
      { PORT: await freePort(), DATABASE_URL: await newDatabase() },
      { preload },
    )
  }

  test("if Medusa leaves the gate out", async () => {
    const { code, output } = await startWith(`
      const fs = require("node:fs/promises"), { readdir } = fs
      fs.readdir = async (...args) => (await readdir(...args)).filter((name) => name !== "middlewares.js" && name !== "middlewares")`)
    expect([code, output.trim().split("\n").at(-1)]).toEqual([
      1,
      "The gate did not load, so the server will not start.",
    ])
  })

  test("if the row-level policies are not in place", async () => {
    const { code, output } = await startWith(
      `from("./dist/access/row-security").installRowSecurity = async () => {}`,
    )
    expect([code, output]).toEqual([1, expect.stringContaining("policies are not in place")])
  })
})

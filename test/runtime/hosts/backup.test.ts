import fs from "node:fs"
import { shopper, signIn, superAdmin } from "../../support/client"
import { NO_RIGHTS, newDatabase, sql } from "../../support/database"
import { balanceOf } from "../../support/money"
import { markethall, startServer, tempFolder } from "../../support/process"
import { buy, linesOfX, twoSellers } from "../../support/shopping"

const run = (args, env, cwd) => markethall(args, env, { cwd }).finished

let file, shop, purchase, picture
beforeAll(async () => {
  file = `${tempFolder()}/market.tar.gz`
  const server = await startServer({ DEMO_DATA: "false" })
  try {
    expect((await run(["backup", file], {}, server.cwd)).output).toMatch("and 0 files")
    const admin = await superAdmin(server.url)
    shop = await twoSellers(admin)
    purchase = await buy(shop.region, linesOfX(shop), { client: shopper(server.url) })
    await admin.post(`/admin/orders/${purchase.id}/capture`)
    picture = new URL((await shop.a.staff.upload("note.txt", "Kept")).url).pathname
    await sql(
      "CREATE TABLE of_plugin (said text); INSERT INTO of_plugin VALUES (E'a\\tb\\nc')",
      undefined,
      server.databaseUrl,
    )
    expect((await run(["backup", file], {}, server.cwd)).output).toMatch("and 1 files")
  } finally {
    await server.stop()
  }
})

test.each([
  ["the embedded database", async () => ({})],
  [
    "a database whose user has no rights",
    async () => ({ DATABASE_URL: await newDatabase(NO_RIGHTS) }),
  ],
])("a backup is restored on a new machine, into %s", async (_, settings) => {
  const [env, cwd] = [await settings(), tempFolder()]
  expect(await run(["restore", file], env, cwd)).toMatchObject({
    code: 0,
    output: expect.stringContaining("no migration makes of_plugin."),
  })
  const server = await startServer(env, { cwd })
  try {
    const [staff, client] = [await signIn(shop.a.login, server.url), shopper(server.url)]
    expect([await balanceOf({ staff }), (await staff.get("/admin/orders")).count]).toEqual([
      [2750, 0, 0, 0],
      1,
    ])
    expect(await client.get(picture)).toBe("Kept")
    expect((await client.get("/store/stores")).count).toBe(2)
    expect(await sql("SELECT * FROM of_plugin", [], server.databaseUrl)).toEqual([
      { said: "a\tb\nc" },
    ])
    expect((await buy(shop.region, linesOfX(shop), { client })).display_id).toBe(
      purchase.display_id + 3,
    )
    expect((await run(["backup"], env, cwd)).code).toBe(0)
    expect(await run(["restore", file], env, cwd)).toMatchObject({
      code: 1,
      output: expect.stringContaining("not empty"),
    })
  } finally {
    await server.stop()
  }
})

test("a backup that is cut off restores nothing", async () => {
  const [env, cut] = [{ DATABASE_URL: await newDatabase() }, `${file}.cut`]
  fs.writeFileSync(cut, fs.readFileSync(file).subarray(0, -200))
  expect(await run(["restore", cut], env)).toMatchObject({
    code: 1,
    output: expect.stringContaining("is not a whole backup"),
  })
  expect(
    await sql("SELECT 1 FROM pg_tables WHERE schemaname = 'public'", [], env.DATABASE_URL),
  ).toEqual([])
})

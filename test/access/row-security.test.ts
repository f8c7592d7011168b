import { STORE_SETTING } from "../../dist/access/table-rules"
import { shopper, superAdmin } from "../support/client"
import { NO_RIGHTS, newDatabase, sql } from "../support/database"
import { download, idsOf, newProduct, newRegion, pngWith, runJob } from "../support/fixtures"
import { inside } from "../support/inside"
import { tablePolicy } from "../support/policies"
import { startServer } from "../support/process"
import { buy, newSeller } from "../support/shopping"

describe.each([
  ["may create roles", "CREATEROLE"],
  ["has no special right", NO_RIGHTS],
])("with a database user that %s, on a pool of 3", (_, rights) => {
  let env, server, admin, region, a, b
  beforeAll(async () => {
    env = { DATABASE_URL: await newDatabase(rights), DATABASE_POOL_SIZE: "3" }
    server = await startServer(env)
    admin = await superAdmin(server.url)
    region = await newRegion(admin)
    ;[a, b] = await Promise.all([newSeller(admin, region), newSeller(admin, region)])
    await buy(
      region,
      [
        [a, 1],
        [b, 1],
      ],
      { client: shopper(server.url) },
    )
  })
  afterAll(() => server?.stop())

  test("every table is declared, and has row-level security on", async () => {
    const tables = await sql(
      "SELECT tablename, rowsecurity FROM pg_tables WHERE schemaname = 'public'",
      [],
      env.DATABASE_URL,
    )
    expect(tables.length).toBeGreaterThan(90)
    expect(
      tables.filter(({ tablename, rowsecurity }) => !rowsecurity || !tablePolicy(tablename)),
    ).toEqual([])
  })

  test("another database user reads no rows, whichever store it names", async () => {
    const reader = new URL(await newDatabase(NO_RIGHTS))
    reader.pathname = new URL(env.DATABASE_URL).pathname
    await sql(
      `GRANT SELECT ON ALL TABLES IN SCHEMA public TO ${reader.username}`,
      [],
      env.DATABASE_URL,
    )
    const tables = await sql(
      "SELECT tablename FROM pg_tables WHERE schemaname = 'public'",
      [],
      env.DATABASE_URL,
    )
    const withRows = tables
      .map(({ tablename }) => `(SELECT '${tablename}' AS name FROM "${tablename}" LIMIT 1)`)
      .join(" UNION ALL ")
    expect(await sql(withRows, [], reader.href)).toEqual([])
    reader.searchParams.set("options", `-c ${STORE_SETTING}=${a.id}`)
    expect(await sql(withRows, [], reader.href)).toEqual([])
  })

  test("a query with no filter sees one store, also after a rollback and around asSystem", async () => {
    const seen = await inside(
      env,
      async (
        { services: { manager, userService }, actAs, actorFor, asSystem },
        { userId, foreignId },
      ) => {
        const staff = actorFor(await asSystem("test", () => userService.findSignedIn(userId)))
        const count = async (runner, table = "product") =>
          Number((await runner.query(`SELECT count(*) FROM "${table}"`))[0].count)
        const fails = (promise) =>
          promise.then(
            () => false,
            () => true,
          )
        const result = { nobody: await fails(count(manager)) }

        await actAs(staff, async () => {
          const tables = [
            "product",
            "product_variant",
            "money_amount",
            "user",
            "store",
            "order",
            "line_item",
            "payment",
            "cart",
          ]
          result.tables = await Promise.all(tables.map((table) => count(manager, table)))
          result.updated = (
            await manager.query("UPDATE product SET subtitle = 'x' WHERE id = $1", [foreignId])
          )[1]
          result.moved = await fails(manager.query("UPDATE product SET store_id = NULL"))
          result.promoted = await fails(manager.query(`UPDATE "user" SET store_id = NULL`))
          result.shared = (await manager.query("UPDATE region SET name = 'x'"))[1]
          result.nested = await manager.transaction(async (tx) => [
            await count(tx),
            await asSystem("test", () => count(tx)),
            await count(tx),
          ])
        })

        // The connection takes the store inside the transaction, so that the rollback undoes it.
        const runner = manager.connection.createQueryRunner()
        await asSystem("test", () => runner.startTransaction())
        await actAs(staff, async () => {
          await count(runner)
          await runner.rollbackTransaction()
          result.afterRollback = await count(runner)
        })
        await runner.release()
        return result
      },
      { userId: a.user.id, foreignId: b.product.id },
    )
    expect(seen).toEqual({
      nobody: true,
      tables: [1, 1, 1, 1, 1, 1, 1, 0, 0],
      updated: 0,
      moved: true,
      promoted: true,
      shared: 0,
      nested: [1, 2, 1],
      afterRollback: 1,
    })
  })

  test("interleaved requests, failing ones, uploads and jobs each keep their own store", async () => {
    const visitor = shopper(server.url)
    const reached = async (client) => {
      const { sales_channels } = await client.get("/admin/sales-channels?expand=products")
      return idsOf(sales_channels[0].products)
    }
    const both = idsOf([a.product, b.product])
    const round = (seller) => [
      expect(reached(seller.staff)).resolves.toEqual([seller.product.id]),
      expect(newProduct(seller.staff, { handle: seller.product.handle })).rejects.toThrow("422"),
      expect(seller.staff.upload("x.png", pngWith("x".repeat(200_000)))).resolves.toMatchObject({
        key: expect.stringContaining(seller.id),
      }),
      expect(reached(admin)).resolves.toEqual(both),
      expect(visitor.get("/store/products")).resolves.toMatchObject({ count: 2 }),
    ]
    const exported = runJob(a.staff, "order-export").then(({ result }) =>
      download(a.staff, result.file_key),
    )
    await Promise.all(Array.from({ length: 40 }, (_, index) => round(index % 2 ? a : b)).flat())
    expect((await exported).trim().split("\n")).toHaveLength(2)
  })
})

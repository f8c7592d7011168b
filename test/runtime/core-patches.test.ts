import { migratedDatabase } from "../support/database"
import { inside } from "../support/inside"

let seen
beforeAll(async () => {
  const env = { DATABASE_URL: await migratedDatabase(), DATABASE_POOL_SIZE: "4" }
  seen = await inside(env, ({ app, services, load, asSystem }) =>
    asSystem("test", async () => {
      const { manager, regionService: singleton } = services
      const pause = (ms = 50) => new Promise((resolve) => setTimeout(resolve, ms))

      let during
      const open = singleton.atomicPhase_(
        async (own) => (await pause(300), singleton.activeManager_ === own),
      )
      await pause().then(() => (during = singleton.activeManager_ === manager))

      const needsSecondConnection = () =>
        manager.transaction(() => pause().then(() => manager.query("SELECT 1")))
      const routers = app._router.stack.filter((layer) => layer.handle.stack)
      const { gate } = load("dist/api/middlewares/gate")
      const reachEarlyHandlers = []
      routers[1].handle.stack.splice(1)
      routers[1].handle.use((req) => reachEarlyHandlers.push(req.url))
      for (const path of ["/store/products", "/ADMIN/orders", "/products/cup"])
        routers[1].handle({ method: "GET", url: path, path }, {}, () => {})
      return {
        reachEarlyHandlers,
        transactions: [await open, during],
        finished: (await Promise.all(Array.from({ length: 12 }, needsSecondConnection))).length,
        entityHasStore: manager.connection
          .getMetadata("Order")
          .hasColumnWithPropertyPath("store_id"),
        guardsAt: routers.findIndex(({ handle }) =>
          load("dist/runtime/core-patches/express-layers").includes(handle, gate),
        ),
        logsRequests: app._router.stack.some(({ name }) => name === "logger"),
        telemetryFlush: typeof load("node_modules/medusa-telemetry").flush,
      }
    }),
  )
})

test("a singleton's transaction is seen only by the call that opened it", () => {
  expect(seen.transactions).toEqual([true, true])
})

test("more transactions than connections finish, though each reads through a second one", () => {
  expect(seen.finished).toBe(12)
})

test("an entity's name finds Markethall's extension", () => {
  expect(seen.entityHasStore).toBe(true)
})

test("only the probes, the modules' early pages and the static files come before the guards", () => {
  expect(seen.guardsAt).toBe(3)
  expect(seen.reachEarlyHandlers).toEqual(["/products/cup"])
})

test("requests are not logged unasked, and no telemetry is sent at exit", () => {
  expect([seen.logsRequests, seen.telemetryFlush]).toEqual([false, "undefined"])
})

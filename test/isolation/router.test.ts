import fs from "node:fs"
import { ADMIN_ROUTES } from "../../src/access/routes"
import { STORE_ACTIONS } from "../../src/stores/status"
import { surveyed } from "../support/inside"
import { ROOT } from "../support/process"

const live = surveyed()
const shape = ({ method, path }) => `${method} ${path.replace(/:\w+|{\w+}/g, ":")}`

test("every admin route of the live router has a policy, and every policy a route", () => {
  const routes = live.routes
    .filter(({ path }) => path.startsWith("/admin"))
    .flatMap((route) =>
      route.path.endsWith("/:action")
        ? STORE_ACTIONS.map((action) => ({ ...route, path: route.path.replace(":action", action) }))
        : route,
    )
  expect(routes.length).toBeGreaterThan(265)
  expect([...new Set(routes.map(shape))].sort()).toEqual(ADMIN_ROUTES.map(shape).sort())
})

test("the OpenAPI file has every route that we add or give a validator, and none that is not live", () => {
  const { paths } = JSON.parse(fs.readFileSync(`${ROOT}/docs/openapi.json`, "utf8"))
  const documented = Object.entries(paths).flatMap(([path, operations]) =>
    Object.keys(operations).map((method) => shape({ method: method.toUpperCase(), path })),
  )
  const routes = live.routes.map(shape)
  const own = live.routes.filter(({ isOwn }) => isOwn).map(shape)
  expect(own.length).toBeGreaterThan(50)
  expect(own.filter((route) => !documented.includes(route))).toEqual([])
  expect(documented.filter((route) => !routes.includes(route))).toEqual([])

  const table = fs.readFileSync(`${ROOT}/scripts/openapi/changed-routes.mjs`, "utf8")
  expect(live.validators.filter((name) => !table.includes(`"${name}"`))).toEqual([])
})

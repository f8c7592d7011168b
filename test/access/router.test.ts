import fs from "node:fs"
import { STORE_ACTIONS } from "../../src/access/store-status"
import { surveyed } from "../support/inside"
import { ADMIN_ROUTES, STOREFRONT_ROUTES } from "../support/policies"
import { ROOT } from "../support/process"

const live = surveyed()
const openApi = JSON.parse(fs.readFileSync(`${ROOT}/docs/openapi.json`, "utf8"))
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

test("every storefront route of the live router has a policy, and every policy a route", () => {
  const routes = live.routes.filter(({ path }) => path.startsWith("/store/"))
  expect([...new Set(routes.map(shape))].sort()).toEqual(STOREFRONT_ROUTES.map(shape).sort())
})

test("every id that a storefront route takes, in its path, query or body, has a rule", () => {
  const namesRecord = /(^|[._])ids?$|(^|\.)code$|_address$|^(tags|token|return_shipping_option)$/
  const texts = ["legal_address", "tax_id"]
  const own = Object.entries(openApi.paths).flatMap(([path, operations]) =>
    Object.entries(operations).map(([method, { parameters = [], requestBody }]) => ({
      method: method.toUpperCase(),
      path,
      fields: [
        ...parameters.filter((each) => each.in === "query").map(({ name }) => name),
        ...Object.keys(requestBody?.content["application/json"]?.schema.properties ?? {}),
      ],
    })),
  )
  const places = STOREFRONT_ROUTES.flatMap((policy) => {
    const fields = [...live.storefrontFields, ...own]
      .filter((route) => shape(route) === shape(policy))
      .flatMap((route) =>
        route.fields.filter((field) => namesRecord.test(field) && !texts.includes(field)),
      )
      .map((field) => (policy.method === "GET" ? `?${field}` : field))
    return [...(policy.path.match(/:\w+/g) ?? []), ...fields].map((place) => ({ policy, place }))
  })
  const nameOf = ({ policy, place }) => `${shape(policy)} ${place}`
  expect(places.map(nameOf)).toEqual(
    expect.arrayContaining([
      "POST /store/carts/: customer_id",
      "POST /store/swaps additional_items.variant_id",
      "GET /store/products ?cart_id",
      "POST /store/reviews product_id",
    ]),
  )
  expect(places.filter(({ policy, place }) => !policy.ids?.[place]).map(nameOf)).toEqual([])
})

test("the OpenAPI file has every route that we add or give a validator, and none that is not live", () => {
  const documented = Object.entries(openApi.paths).flatMap(([path, operations]) =>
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

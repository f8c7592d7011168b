import { Client, shopper, signInWithCookie, superAdmin } from "../support/client"
import { migratedDatabase, sql } from "../support/database"
import { newRegion, newStore } from "../support/fixtures"
import { surveyed } from "../support/inside"
import { ADMIN_ROUTES, STOREFRONT_ROUTES, tablePolicy } from "../support/policies"
import { jsonFile, startServer } from "../support/process"
import { startStripe } from "../support/stripe"
import { furnish, sharedCustomer } from "./furnish"
import { expansions, rowsOf } from "./rows"
import { writes } from "./writes"

const MARKER = "zq7marker"
const NOTE = { note: { type: "string" } }
const nameOf = ({ method, path }) => `${method} ${path}`
const fill = (path, params) =>
  params
    .reduce((filled, value) => filled.replace(/:\w+/, value), path)
    .replace(":locale", "en")
    .replace(/:\w+/g, "none")
const isOpenToStaff = ({ access }) => access === "staff" || access === "store-admin"

const live = surveyed()
let stripe, server, world, a, b, shared, callers, rowsOfB
jest.setTimeout(400_000)

beforeAll(async () => {
  stripe = await startStripe()
  server = await startServer({
    DATABASE_URL: await migratedDatabase(),
    CUSTOM_FIELDS: jsonFile({ product: NOTE, store: NOTE, order: NOTE }),
    ...stripe.settings,
  })
  const admin = await superAdmin(server.url)
  world = {
    admin,
    stripe,
    region: await newRegion(admin),
    otherRegion: await newRegion(admin),
    collection: (await admin.post("/admin/collections", { title: "Shared" })).collection,
    category: (await admin.post("/admin/product-categories", { name: "Shared", is_active: true }))
      .product_category,
  }
  await admin.post("/admin/return-reasons", { label: "Shared", value: "shared" })
  b = await furnish(world, MARKER)
  a = await furnish(world, "ownrecords")
  const rate = { name: "Shared", code: "s", rate: 10, region_id: world.region.id }
  await admin.post("/admin/tax-rates", {
    ...rate,
    products: [b.product.id],
    shipping_options: [b.spareOption.id],
  })
  shared = await sharedCustomer(world, a, b)
  await b.staff.post(`/admin/products/${b.product.id}`, { status: "draft" })

  callers = {
    bearer: a.staff,
    cookie: await signInWithCookie(a.login, server.url),
    token: new Client({ "x-medusa-access-token": a.api_token }, server.url),
    empty: (await newStore(admin)).staff,
    anonymous: shopper(server.url),
  }
  rowsOfB = await rowsOf(server, b)
})
afterAll(() => Promise.all([server?.stop(), stripe?.stop()]))

/** Makes the calls, a few at a time, and returns those whose answer is wrong. */
async function faultsIn(calls, isRight = () => true) {
  const queue = [...calls]
  const faults = []
  const work = async () => {
    for (let call = queue.shift(); call; call = queue.shift()) {
      const [caller, method, path, body] = call
      const { status, text } = await callers[caller].try(
        method,
        path,
        method === "GET" ? undefined : (body ?? {}),
      )
      const leaks =
        text.toLowerCase().includes(MARKER) &&
        !(status >= 400 && JSON.stringify([path, body]).toLowerCase().includes(MARKER))
      if (leaks || status >= 500 || !isRight(status, call))
        faults.push(`${caller} ${method} ${path}: ${status} ${text.slice(0, 200)}`)
    }
  }
  await Promise.all([work(), work(), work()])
  return faults
}

const byEveryone = (calls) =>
  Object.keys(callers).flatMap((caller) => calls.map((call) => [caller, ...call]))

function tableOfId(policy) {
  const rule = policy.ids?.[":id"]
  return (
    rule?.table ??
    (typeof rule === "string" ? rule : undefined) ??
    live.entities[policy.entity]?.table
  )
}

/** A route's path for each of these rows. Shared records stand for every store. */
async function pathsTo(policy, rows, store) {
  if (policy.path.includes("/code/")) return [fill(policy.path, [store.discount.code])]
  if (!policy.path.includes(":")) return [policy.path]
  if (policy.path.includes(":condition_id"))
    return [fill(policy.path, [store.discount.id, store.discount.rule.conditions[0].id])]
  const table = tableOfId(policy)
  const mine = rows[table]?.length
    ? rows[table]
    : table &&
      table !== "currency" &&
      (await sql(`SELECT id FROM "${table}"`, [], server.databaseUrl))
  return (mine?.length ? mine : [{ id: "none" }])
    .slice(0, 4)
    .map(({ id }) => fill(policy.path, [id]))
}

test("store B has a record in every table that staff can write to, and in those of its money", () => {
  const unused = [
    "catalogue_change",
    "markethall_outbox",
    "markethall_retired_key",
    "search_stale",
    "discount_rule_products",
    "product_variant_inventory_item",
  ]
  const empty = Object.keys(rowsOfB).filter(
    (table) =>
      tablePolicy(table).create &&
      !rowsOfB[table].length &&
      !unused.includes(table) &&
      !table.startsWith("discount_condition_product_"),
  )
  const money = [
    "commission_rule",
    "line_commission",
    "ledger_entry",
    "payout",
    "payout_entry",
    "order_share",
    "invoice",
  ]
  expect([...empty, ...money.filter((table) => !rowsOfB[table].length)]).toEqual([])
})

test("no admin route shows B's records, by id, by search or by filter", async () => {
  const calls = []
  for (const policy of ADMIN_ROUTES.filter(({ method }) => method === "GET")) {
    const filters = [
      `q=${MARKER}`,
      `store_id=${b.id}`,
      `resource_id=${b.order.id}`,
      `customer_id=${b.order.customer_id}`,
    ]
    for (const path of await pathsTo(policy, rowsOfB, b)) {
      calls.push(
        ...["", ...(path === policy.path ? filters : [])].map((query) => [
          "GET",
          `${path}?${query}`,
        ]),
      )
    }
  }
  expect(
    await faultsIn(
      byEveryone(calls),
      (status, [caller]) => caller !== "anonymous" || status === 401,
    ),
  ).toEqual([])
})

test("no relation leads from A's own or shared records to B's", async () => {
  const rowsOfA = {
    ...(await rowsOf(server, a)),
    order: [shared.purchase.partOf(a)],
    customer: [shared.customer],
  }
  const calls = []
  for (const policy of ADMIN_ROUTES.filter(
    (each) => each.method === "GET" && isOpenToStaff(each),
  )) {
    const [path] = await pathsTo(policy, rowsOfA, a)
    const expanding = (depth) =>
      expansions(live, policy.entity, depth).map((each) => ["GET", `${path}?expand=${each}`])
    calls.push(...expanding(2).map((call) => ["bearer", ...call]), ...byEveryone(expanding(1)))
  }
  expect(calls.length).toBeGreaterThan(2000)
  expect(await faultsIn(calls)).toEqual([])
})

test("no storefront route shows B's drafts or private fields", async () => {
  const visitor = callers.anonymous
  const { cart } = await visitor.post("/store/carts", {
    region_id: world.region.id,
    items: [{ variant_id: a.variant.id, quantity: 1 }],
  })
  await visitor.post(`/store/carts/${cart.id}`, { email: "guest@example.org" })
  // An order's id is the shopper's key to it, so a shopper is given only the ids of their own.
  const known = {
    ...rowsOfB,
    product: [b.product, a.product],
    product_variant: [b.variant, a.variant],
    cart: [cart],
    order: [a.order],
  }
  const calls = []
  for (const route of live.routes.filter(({ path }) => path.startsWith("/store/"))) {
    const policy = STOREFRONT_ROUTES.find(
      ({ method, path }) => method === route.method && fill(path, []) === fill(route.path, []),
    )
    if (route.method !== "GET") {
      calls.push([
        route.method,
        fill(route.path, [cart.id]),
        { variant_id: b.variant.id, quantity: 1 },
      ])
      continue
    }
    for (const path of await pathsTo(policy, known, b)) {
      const queries = [
        "",
        `q=${MARKER}`,
        `store_id=${b.id}`,
        ...expansions(live, policy.entity, 2).map((each) => `expand=${each}`),
      ]
      calls.push(...queries.map((query) => ["GET", `${path}?${query}`]))
    }
  }
  expect(await faultsIn(calls.map((call) => ["anonymous", ...call]))).toEqual([])
})

test("every write is refused that names a record of B's, in the path or in the body", async () => {
  const ids = Object.values(rowsOfB).flatMap((rows) => rows.map(({ id }) => id).filter(Boolean))
  const namesB = (value) => ids.some((id) => JSON.stringify(value ?? "").includes(id))
  const own = writes(a, world)
  const calls = writes(b, world).flatMap(([route, params, body], index) => {
    const [method, path] = route.split(" ")
    const [, ownParams, ownBody] = own[index]
    const mixes = [
      [params, body],
      [params, ownBody],
      [ownParams, body],
      [[ownParams[0], ...params.slice(1)], ownBody],
    ]
    return mixes.filter(namesB).map(([inPath, inBody]) => [method, fill(path, inPath), inBody])
  })
  const before = await rowsOf(server, a)
  expect(
    await faultsIn(
      byEveryone(calls),
      (status, [caller]) => status === (caller === "anonymous" ? 401 : 404),
    ),
  ).toEqual([])
  const withoutKeys = ({ idempotency_key, ...rows }) => rows
  expect(withoutKeys(await rowsOf(server, a))).toEqual(withoutKeys(before))
})

test("every super-admin's route is refused", async () => {
  const calls = []
  for (const policy of ADMIN_ROUTES.filter(({ access }) => access === "super-admin")) {
    calls.push([policy.method, (await pathsTo(policy, rowsOfB, b))[0]])
  }
  expect(
    await faultsIn(
      byEveryone(calls),
      (status, [caller]) => status === (caller === "anonymous" ? 401 : 403),
    ),
  ).toEqual([])
})

test("A's calls on its own records succeed", async () => {
  const rowsOfA = await rowsOf(server, a)
  const open = ADMIN_ROUTES.filter(isOpenToStaff)
  const reads = []
  for (const policy of open.filter(({ method }) => method === "GET")) {
    const [path] = await pathsTo(policy, rowsOfA, a)
    const query = path === "/admin/dependents" ? `?kind=product&id=${a.product.id}` : ""
    reads.push(...["bearer", "cookie", "token"].map((caller) => [caller, "GET", path + query]))
  }
  expect(await faultsIn(reads, (status) => status === 200)).toEqual([])

  const own = writes(a, world)
  expect(own.map(([route]) => route).sort()).toEqual(
    open
      .filter(({ method }) => method !== "GET")
      .map(nameOf)
      .sort(),
  )
  const faults = []
  for (const [index, [route, params, body]] of own.entries()) {
    const [method, path] = route.split(" ")
    const caller = ["bearer", "cookie", "token"][index % 3]
    faults.push(
      ...(await faultsIn([[caller, method, fill(path, params), body]], (status) => status < 300)),
    )
  }
  expect(faults).toEqual([])
})

test("after all of that, B's rows are as they were", async () => {
  expect(await rowsOf(server, b)).toEqual(rowsOfB)
})

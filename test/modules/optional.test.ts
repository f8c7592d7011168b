import fs from "node:fs"
import { shopper, superAdmin } from "../support/client"
import { newDatabase, NO_RIGHTS } from "../support/database"
import { surveyed } from "../support/inside"
import { ROOT, startServer } from "../support/process"
import { newClone } from "../support/project"
import { buy, linesOfX, orderOf, refund, ship, statusesOf, twoSellers } from "../support/shopping"

const REQUIRED = ["brand", "orders", "readiness", "translations"]

/** What the start then has to say. Medusa's own imports and exports come back, with no declaration. */
const WARNINGS = {
  mail: "You don't have any notification provider",
  spreadsheets: "These are not declared",
}

const { modules } = surveyed()
const optional = Object.keys(modules)
  .filter((name) => !REQUIRED.includes(name))
  .sort()
const needs = (name, other) => modules[name].some((used) => used === other || needs(used, other))
const dependentsOf = (name) =>
  Object.keys(modules)
    .filter((other) => needs(other, name))
    .sort()

// One build and one database serve all. The database has no staff role, so every policy binds its owner too.
let root, env
beforeAll(async () => {
  root = newClone()
  env = { DATABASE_URL: await newDatabase(NO_RIGHTS) }
})

/** Runs work while these modules' folders and lines are gone from the build. */
async function without(names, work) {
  const index = `${root}/dist/modules/index.js`
  const lines = fs.readFileSync(index, "utf8").split("\n")
  const kept = lines.filter((line) => !names.some((name) => line.includes(`"./${name}/`)))
  fs.writeFileSync(index, kept.join("\n"))
  for (const name of names) fs.renameSync(`${root}/dist/modules/${name}`, `${root}/${name}`)
  try {
    await work()
  } finally {
    for (const name of names) fs.renameSync(`${root}/${name}`, `${root}/dist/modules/${name}`)
    fs.writeFileSync(index, lines.join("\n"))
  }
}

async function sell(url, gone) {
  const [admin, client] = [await superAdmin(url), shopper(url)]
  const x = await twoSellers(admin)
  const { products } = await client.get(`/store/products?store_id=${x.a.id}`)
  expect(products.map(({ id }) => id)).toEqual([x.a.product.id])

  const purchase = await buy(x.region, linesOfX(x), { client })
  expect(purchase.total).toBe(6820)
  await admin.post(`/admin/orders/${purchase.id}/capture`)
  const part = await ship(x.a.staff, await orderOf(x.a.staff, purchase.partOf(x.a)))
  expect((await refund(admin, part, 100)).status).toBe(200)
  expect(statusesOf(await orderOf(x.a.staff, part))).toEqual([
    "pending",
    "partially_refunded",
    "shipped",
  ])
  for (const who of [admin, x.a.staff]) {
    await who.get("/admin/checklist")
    if (!gone.includes("money")) await who.get("/admin/overview")
  }
}

test.each(optional)("the marketplace starts and sells without %s", (name) => {
  const gone = [name, ...dependentsOf(name)]
  return without(gone, async () => {
    const server = await startServer(env, { root })
    await sell(server.url, gone).finally(() => server.stop())
    const complaints = server.output.split("\n").filter((line) => /error|warn/i.test(line))
    expect(complaints).toEqual(
      gone.flatMap((each) => WARNINGS[each] ?? []).map((text) => expect.stringContaining(text)),
    )
  })
})

test("the docs list each optional module, with those that go with it", () => {
  const docs = fs.readFileSync(`${ROOT}/docs/architecture.md`, "utf8")
  const [, section] = /## Leaving a module out\n([^#]*)/.exec(docs)
  const rows = [...section.matchAll(/^\| `(.*?)` +\|(.*?)\|/gm)]
  expect(rows.map(([, name, others]) => [name, others.match(/[a-z-]+/g) ?? []])).toEqual(
    optional.map((name) => [name, dependentsOf(name)]),
  )
})

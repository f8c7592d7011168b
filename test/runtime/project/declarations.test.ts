import { superAdmin } from "../../support/client"
import { migratedDatabase } from "../../support/database"
import { newProduct, newStore } from "../../support/fixtures"
import { markethall, startServer } from "../../support/process"
import { configOf, fixture, newProject } from "../../support/project"

let cwd, env, server, admin, a
beforeAll(async () => {
  cwd = fixture("declarations")
  env = { DATABASE_URL: await migratedDatabase() }
  server = await startServer(env, { cwd })
  admin = await superAdmin(server.url)
  a = await newStore(admin)
  await Promise.all([newProduct(a.staff), newProduct(admin)])
})
afterAll(() => server?.stop())

const run = (args, folder = cwd) => markethall(args, env, { cwd: folder }).finished

test("a project's command is listed, and gets its arguments and the whole marketplace", async () => {
  expect((await run(["--help"])).output).toMatch(
    /reconcile[^]*count \[options\] <table> +count the rows of a table/,
  )
  expect(await run(["count", "store", "--label", "Stores:"])).toEqual({
    code: 0,
    output: expect.stringMatching(/^Stores: 2$/m),
  })
  expect(await run(["count", "moon"])).toEqual({
    code: 1,
    output: expect.stringMatching(/\nThere is no table moon\n$/),
  })
})

test("doctor runs a project's checks after Markethall's", async () => {
  expect(await run(["doctor"])).toEqual({
    code: 1,
    output: expect.stringMatching(
      /Stripe: .*\nok {5}Printer: it has paper\nWRONG {2}Scales: Plug them in.\n1 of 8 checks failed.\n$/,
    ),
  })
})

test("doctor still checks the database of a project that does not load", async () => {
  const broken = newProject({ "medusa-config.js": configOf(`{ doctor: { Printer: "on" } }`) })
  expect(await run(["doctor"], broken)).toEqual({
    code: 1,
    output: expect.stringMatching(
      /^ok {5}Database[^]*WRONG {2}Project: .*doctor > Printer must be a function/,
    ),
  })
})

test("a command cannot take the name of a built-in one", async () => {
  const config = configOf(`{ commands: { backup: { description: "", run() {} } } }`)
  const { output } = await run(["--help"], newProject({ "medusa-config.js": config }))
  expect(output).toMatch(/The command backup is built in[^]*Usage: markethall/)
})

test("a project's overview entries are worked out as whoever is looking", async () => {
  const entriesOf = async (who) => (await who.get("/admin/overview?days=7")).overview.entries
  expect([await entriesOf(a.staff), await entriesOf(admin)]).toEqual([
    [{ label: `Products of ${a.id} in 7 days`, value: 1, link: "/a/products" }],
    [{ label: "Products of all in 7 days", value: 2, link: "/a/products" }],
  ])
})

test("a project adds an address to what start prints", () => {
  expect(server.output).toMatch(/Shop +http.*\n {2}Handbook +http:..localhost.handbook\n/)
})

test("a plugin that loads nothing gets a warning", () => {
  expect(server.output.match(/The plugin \w+ loads nothing/g)).toEqual([
    "The plugin hollow loads nothing",
  ])
})

test("so does each of a plugin's storefront routes that takes a customer's id with no rule", () => {
  const [, lines] = /routes of wishes take a customer's id.*\n((?: {2}".*\n)+)/.exec(server.output)
  const rule = (route, id) =>
    `  "${route}": { access: "customer", ids: { "${id}": { table: "customer", where: "id = $3" } } },`
  expect(lines.trimEnd().split("\n")).toEqual([
    rule("POST /store/customers/:id/wishes", ":id"),
    rule("GET /store/wishes/:customer_id", ":customer_id"),
    rule("GET /store/customers/:id/signed-in", ":id"),
  ])
})

test("a widget's zone is read from its config, and not from other text in its file", async () => {
  const folder = newProject({
    "src/admin/widgets/a-clock.tsx": `
      // export const config = { zone: "nowhere" }
      const office = { time_zone: "UTC", zone: "Europe/Paris" }
      export const config = { zone: "overview.before" }
      export default () => <p>{office.zone}</p>`,
    "src/admin/widgets/b-helper.ts": `// export const config\nexport const zone = "none"`,
    "src/admin/widgets/c-typo.tsx": `
      const own = { "zone": ["order.list.before", "overview.befor"] } as const
      const Typo = () => <p />
      export { own as config, Typo as default }`,
  })
  expect(await run(["build"], folder)).toEqual({
    code: 1,
    output: expect.stringContaining(
      "Cannot add src/admin/widgets/c-typo.tsx to the dashboard: there is no zone overview.befor.",
    ),
  })
})

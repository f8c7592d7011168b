import fs from "node:fs"
import { shopper } from "../../support/client"
import { newDatabase } from "../../support/database"
import { eventually } from "../../support/fixtures"
import { freePort, markethall, startServer, tempFolder } from "../../support/process"
import { configOf, newClone, newProject, writeFiles } from "../../support/project"

let env
beforeAll(async () => (env = { DATABASE_URL: await newDatabase() }))

const build = (cwd) => markethall(["build"], {}, { cwd }).finished

test("init makes a project, and --watch follows its sources through a mistake", async () => {
  const cwd = writeFiles(tempFolder(), { ".gitignore": "mine" })
  expect((await markethall(["init"], {}, { cwd }).finished).code).toBe(0)
  expect(fs.readFileSync(`${cwd}/.gitignore`, "utf8")).toBe("mine")
  const answer = (word) =>
    writeFiles(cwd, {
      "src/api/store/word/route.ts": `export const GET = (_, res) => res.json(${word})`,
    })
  answer('"one"')

  const PORT = await freePort()
  const run = markethall(["start", "--watch"], { ...env, PORT }, { cwd })
  const word = () =>
    shopper(`http://localhost:${PORT}`)
      .get("/store/word")
      .catch(() => undefined)
  try {
    await eventually(word, (said) => said === "one")
    answer('"two')
    await eventually(() => run.output.includes("Waiting for a change"))
    expect(run.output).toMatch(
      /Cannot build src.api.store.word.route.ts\(1,\d+\): .*Unterminated string/,
    )
    answer('"two"')
    await eventually(word, (said) => said === "two")
  } finally {
    run.child.kill("SIGINT")
  }
  expect((await run.finished).code).toBe(0)
  expect(await word()).toBeUndefined()
})

test("a loader that fails stops the start", async () => {
  const cwd = newProject({
    "src/loaders/key.ts": `export default async () => { throw new Error("No key") }`,
  })
  const { code, output } = await markethall(["start"], { ...env, PORT: await freePort() }, { cwd })
    .finished
  expect([code, output]).toEqual([
    1,
    expect.stringContaining("Cannot load loaders/key of the project. Error: No key"),
  ])
})

test.each([
  [`{ plugins: ["medusa-plugin-absent"] }`, "run `npm install medusa-plugin-absent`"],
  [
    `{ routes: { "GET /admin/posts": "stuff" } }`,
    "routes > GET /admin/posts > access must be one of",
  ],
  [`{ routes: { "GET /admin/users": "anyone" } }`, "GET /admin/users cannot be opened to anyone"],
  [`{ tables: { product: "shared" } }`, "The table product has a policy already"],
])("a config of %s is refused", async (config, message) => {
  const { code, output } = await build(newProject({ "medusa-config.js": configOf(config) }))
  expect([code, output]).toEqual([1, expect.stringContaining(message)])
})

test("a config that defineConfig did not make is passed over, and its folder is left alone", async () => {
  const cwd = newProject({
    "medusa-config.js": `throw new Error("It was run")`,
    "src/services/a.ts": "",
    "dist/kept.js": "",
  })
  const { code, output } = await build(cwd)
  expect([code, output]).toEqual([
    0,
    expect.stringMatching(/^Warning: .*medusa-config.js is passed over/),
  ])
  expect(fs.readdirSync(`${cwd}/dist`)).toEqual(["kept.js"])
})

test("a clone honours a strategy of its own", async () => {
  const root = writeFiles(newClone(), {
    "dist/strategies/mine.js": `exports.default = class extends require("markethall").PriceSelectionStrategy {}`,
  })

  const server = await startServer({ ...env, DEMO_DATA: "true" }, { root })
  try {
    expect((await shopper(server.url).get("/store/products")).count).toBe(24)
    expect(server.output).toContain("cannot honour priceSelectionStrategy")
  } finally {
    await server.stop()
  }
})

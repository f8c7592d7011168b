import fs from "node:fs"
import path from "node:path"
import { newDatabase } from "../../support/database"
import { freePort, markethall, ROOT, startServer, tempFolder } from "../../support/process"

/** What the Dockerfile's last stage copies. The packages are linked, since a copy takes minutes. */
function layOutImage() {
  const root = tempFolder()
  const dockerfile = fs.readFileSync(path.join(ROOT, "Dockerfile"), "utf8")
  for (const [, line] of dockerfile.matchAll(/^COPY --from=build (.+)$/gm)) {
    const sources = line.split(" ")
    const target = sources.pop()
    for (const name of sources.map((source) => path.relative("/app", source))) {
      const to = path.join(root, target, target.endsWith("/") ? path.basename(name) : "")
      if (name === "node_modules") fs.symlinkSync(path.join(ROOT, name), to)
      else fs.cpSync(path.join(ROOT, name), to, { recursive: true })
    }
  }
  return root
}

let root, env
beforeAll(async () => {
  root = layOutImage()
  env = { DATABASE_URL: await newDatabase(), DEMO_DATA: "false" }
})

test("the image has all that the package has, but for its documentation", () => {
  const { files } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"))
  const names = files.map((name) => name.replace("*", "money").replace("/**", ""))
  expect(
    names.filter((name) => !name.startsWith("docs/") && !fs.existsSync(path.join(root, name))),
  ).toEqual([])
})

test("the image serves the shop with its styles", async () => {
  const server = await startServer(env, { root, cwd: root })
  try {
    const read = async (address) => (await fetch(server.url + address)).text()
    const [address] = /\/assets\/[^"]+shop\.css/.exec(await read("/"))
    expect(await read(address)).toMatch(/body \{/)
  } finally {
    await server.stop()
  }
})

test("the server does not start without the styles", async () => {
  fs.rmSync(path.join(root, "src/modules/shop/styles"), { recursive: true, force: true })
  const run = markethall(["start"], { ...env, PORT: await freePort() }, { root })
  run.child.stdout.on("data", () => run.output.includes("curl '") && run.child.kill("SIGINT"))
  expect(await run.finished).toEqual({
    code: 1,
    output: expect.stringMatching(/The shop's styles are missing from .*shop.styles/),
  })
})

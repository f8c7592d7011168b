// Holds the directions of docs/architecture.md. Imports of types count as any other.
const fs = require("node:fs")

/** From the top down: each may import those after it, and none before it. */
const LAYERS = {
  runtime: "runtime",
  modules: "modules",
  core: "api|services|repositories|models|admin",
  access: "access",
  selling: "selling",
  platform: "platform",
  migrations: "migrations",
  types: "types",
}

const downwards = Object.entries(LAYERS).map(([name, folders], index, all) => ({
  name: `${name}-imports-upwards`,
  from: { path: `^src/(${folders})/` },
  to: {
    path: `^src/(index\\.ts${all
      .slice(0, index)
      .map(([, above]) => `|(${above})/`)
      .join("")})`,
  },
}))

/** The modules that one names in the `uses` of its `index.ts`, and those that they use. */
function usedBy(name) {
  const [, list] = /uses: \[(.*?)\]/.exec(fs.readFileSync(`src/modules/${name}/index.ts`, "utf8"))
  const own = (list.match(/\w+/g) ?? []).map((each) => each.replace(/[A-Z]/g, "-$&").toLowerCase())
  return [name, ...own.flatMap(usedBy)]
}

const declaredUses = fs
  .readdirSync("src/modules")
  .filter((name) => !name.endsWith(".ts"))
  .map((name) => ({
    name: `${name}-imports-what-it-does-not-use`,
    from: { path: `^src/modules/${name}/` },
    to: {
      path: "^src/modules/",
      pathNot: `^src/modules/((module|all-hooks)\\.ts|(${usedBy(name).join("|")})/)`,
    },
  }))

const ENTITIES = "/models/"
const PAGES = "^src/admin/|^src/modules/[^/]+/admin/"

const others = [
  {
    name: "runtime-imports-a-module",
    from: { path: "^src/runtime/" },
    to: { path: "^src/modules/", pathNot: "^src/modules/(module|all-hooks)\\.ts" },
  },
  {
    name: "package-exports-a-module-directly",
    from: { path: "^src/index\\.ts" },
    to: { path: "^src/modules/[^/]+/" },
  },
  { name: "cycle", from: {}, to: { circular: true, via: { pathNot: ENTITIES } } },
  {
    name: "server-imports-a-page",
    from: { path: "^src/", pathNot: PAGES },
    to: { path: PAGES },
  },
  { name: "example-imports-the-inside", from: { path: "^examples/" }, to: { path: "^src/" } },
]

module.exports = {
  forbidden: [...downwards, ...declaredUses, ...others].map((rule) => ({
    ...rule,
    severity: "error",
  })),
  options: {
    doNotFollow: { path: "node_modules|^dist/" },
    exclude: { path: "^examples/[^/]+/(node_modules|dist|build)/" },
    tsPreCompilationDeps: true,
  },
}

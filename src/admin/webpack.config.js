const fs = require("node:fs")
const path = require("node:path")
const edits = require("./medusa-overrides/edits")
const replacements = require("./medusa-overrides/replacements")
const { applyEdits } = require("./medusa-overrides/loader")

const STOCK = path.join(path.dirname(require.resolve("@medusajs/admin-ui")), "..", "ui", "src")

module.exports = (config) => {
  // The loader never sees a file that has moved, so each is looked for here.
  for (const [name] of [...edits, ...Object.entries(replacements)])
    applyEdits(`/src/${name}`, fs.readFileSync(path.join(STOCK, name), "utf8"))
  config.module.rules.push({
    enforce: "pre",
    test: /\.tsx?$/,
    loader: require.resolve("./medusa-overrides/loader"),
  })
  config.resolve.alias["medusa-dashboard"] = path.dirname(config.entry[0])
  config.resolve.alias["markethall/admin"] = path.join(
    path.dirname(config.entry[0]),
    "extensions/markethall/admin",
  )
  // Where the package is linked into a project, its tools are not among the project's packages.
  config.resolve.modules.push(...module.paths)
  config.resolveLoader = { modules: ["node_modules", ...module.paths] }
  return config
}

const fs = require("node:fs")
const path = require("node:path")
const edits = require("./medusa-overrides/edits")
const replacements = require("./medusa-overrides/replacements")
const { applyEdits } = require("./medusa-overrides/loader")

const MEDUSA_SOURCES = path.join(
  path.dirname(require.resolve("@medusajs/admin-ui")),
  "..",
  "ui",
  "src",
)

module.exports = (config) => {
  // The loader would silently skip a file that Medusa has moved. Reading each file here fails the build
  // instead.
  for (const [name] of [...edits, ...Object.entries(replacements)])
    applyEdits(`/src/${name}`, fs.readFileSync(path.join(MEDUSA_SOURCES, name), "utf8"))
  config.module.rules.push({
    enforce: "pre",
    test: /\.tsx?$/,
    loader: require.resolve("./medusa-overrides/loader"),
  })
  // Loaders run from last to first, so this one gets the output of PostCSS.
  const { use } = config.module.rules.find(
    ({ use }) => Array.isArray(use) && use.includes("postcss-loader"),
  )
  use.splice(
    use.indexOf("postcss-loader"),
    0,
    require.resolve("./medusa-overrides/grey-for-purple"),
  )
  config.resolve.alias["medusa-dashboard"] = path.dirname(config.entry[0])
  config.resolve.alias["markethall/admin"] = path.join(
    path.dirname(config.entry[0]),
    "extensions/markethall/admin",
  )
  // When this package is linked into a project, its build tools are not in the project's node_modules.
  config.resolve.modules.push(...module.paths)
  config.resolveLoader = { modules: ["node_modules", ...module.paths] }
  return config
}

const fs = require("node:fs")
const path = require("node:path")
const edits = require("./stock/edits")
const { applyEdits } = require("./stock/loader")

const STOCK = path.join(path.dirname(require.resolve("@medusajs/admin-ui")), "..", "ui", "src")

module.exports = (config) => {
  // The loader never sees a file that has moved, so each is looked for here.
  for (const [name] of edits)
    applyEdits(`/src/${name}`, fs.readFileSync(path.join(STOCK, name), "utf8"))
  config.module.rules.push({
    enforce: "pre",
    test: /\.tsx?$/,
    loader: require.resolve("./stock/loader"),
  })
  config.resolve.alias["medusa-dashboard"] = path.dirname(config.entry[0])
  return config
}

const edits = require("./edits")
const replacements = require("./replacements")

const IMPORT = `import * as Markethall from "medusa-dashboard/extensions/markethall/admin/medusa-overrides/additions"\n`

const isNamed = (file, name) => file.replaceAll("\\", "/").endsWith(`/src/${name}`)

function applyEdits(file, source) {
  const [, ours] = Object.entries(replacements).find(([name]) => isNamed(file, name)) ?? []
  if (ours) return `export { default } from "medusa-dashboard/extensions/markethall/${ours}"`

  const edited = edits
    .filter(([name]) => isNamed(file, name))
    .reduce((text, [name, before, after]) => {
      const parts = text.split(before)
      if (parts.length !== 2) throw new Error(`${name} no longer holds, exactly once: ${before}`)
      return parts.join(after)
    }, source)
  return edited !== source && edited.includes("Markethall.") ? IMPORT + edited : edited
}

/** A webpack loader that makes the replacements and the edits. */
module.exports = function (source) {
  return applyEdits(this.resourcePath, source)
}
module.exports.applyEdits = applyEdits

const edits = require("./edits")

const IMPORT = `import * as Markethall from "medusa-dashboard/extensions/markethall/admin/stock/additions"\n`

function applyEdits(file, source) {
  const edited = edits
    .filter(([name]) => file.replaceAll("\\", "/").endsWith(`/src/${name}`))
    .reduce((text, [name, before, after]) => {
      const parts = text.split(before)
      if (parts.length !== 2) throw new Error(`${name} no longer holds, exactly once: ${before}`)
      return parts.join(after)
    }, source)
  return edited !== source && edited.includes("Markethall.") ? IMPORT + edited : edited
}

/** A webpack loader that makes the edits. */
module.exports = function (source) {
  return applyEdits(this.resourcePath, source)
}
module.exports.applyEdits = applyEdits

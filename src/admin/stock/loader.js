const edits = require("./edits")

function applyEdits(file, source) {
  return edits
    .filter(([name]) => file.replaceAll("\\", "/").endsWith(`/${name}`))
    .reduce((text, [name, before, after]) => {
      const parts = text.split(before)
      if (parts.length !== 2) throw new Error(`${name} no longer holds, exactly once: ${before}`)
      return parts.join(after)
    }, source)
}

/** A webpack loader that makes the edits. */
module.exports = function (source) {
  return applyEdits(this.resourcePath, source)
}

module.exports.applyEdits = applyEdits

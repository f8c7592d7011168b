// Of two packages with a command of one name, npm links the first: Medusa's. This links ours instead.
const fs = require("node:fs")
const path = require("node:path")

for (const packages of [path.join(__dirname, "../node_modules"), path.join(__dirname, "../..")]) {
  const link = path.join(packages, ".bin", "medusa")
  if (!fs.lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink()) continue
  fs.rmSync(link)
  fs.symlinkSync(path.relative(path.dirname(link), path.join(__dirname, "medusa.js")), link)
}

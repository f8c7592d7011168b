import fs from "node:fs"
import path from "node:path"
import { ROOT, tempFolder } from "./process"

export const configOf = (text) => `module.exports = require("markethall").defineConfig(${text})`

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    fs.writeFileSync(path.join(folder, name), text)
  }
  return folder
}

/** A folder with these files, and an empty config unless they bring one. */
export const newProject = (files = {}) =>
  writeFiles(tempFolder(), { "medusa-config.js": configOf("{}"), ...files })

/** A copy of one of the projects in test/runtime/project/fixtures. */
export function fixture(name) {
  const folder = tempFolder()
  fs.cpSync(path.join(ROOT, "test/runtime/project/fixtures", name), folder, { recursive: true })
  return folder
}

/** A copy of the built package, which a test may change as the owner of a clone would. */
export function newClone() {
  const root = tempFolder()
  const filter = (file) => !/\.(map|d\.ts)$/.test(file)
  for (const name of ["bin", "dist", "package.json", "medusa-config.js"])
    fs.cpSync(path.join(ROOT, name), path.join(root, name), { recursive: true, filter })
  for (const name of ["node_modules", "build", "data", "src"])
    fs.symlinkSync(path.join(ROOT, name), path.join(root, name))
  return root
}

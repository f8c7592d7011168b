import fs from "node:fs"
import edits from "../../src/admin/medusa-overrides/edits"
import { applyEdits } from "../../src/admin/medusa-overrides/loader"

const files = [...new Set(edits.map(([name]) => `node_modules/@medusajs/admin-ui/ui/src/${name}`))]

test.each(files)("%s is edited, and fails the build once it has changed", (file) => {
  const source = fs.readFileSync(file, "utf8")
  expect(applyEdits(file, source)).not.toBe(source)
  expect(() => applyEdits(file, "export {}")).toThrow("no longer holds")
  expect(() => applyEdits(file, source + source)).toThrow("exactly once")
})

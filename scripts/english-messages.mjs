// The text of data/messages/en.json: every message that the server and the dashboard define.
import fs from "node:fs"
import { createRequire } from "node:module"
import ts from "typescript"

const require = createRequire(import.meta.url)
const SOURCE = new URL("../src/", import.meta.url)
const DEFINES_MESSAGES = /\bdefine(Messages|EnglishTexts|Refusals|AuditSentences|Dependents)\(/

await require("../dist/runtime/extensions").assemble()
const catalogue = require("../dist/platform/language/catalogue")

for (const file of fs.readdirSync(SOURCE, { recursive: true })) {
  const text = /\.tsx?$/.test(file) ? fs.readFileSync(new URL(file, SOURCE), "utf8") : ""
  if (!DEFINES_MESSAGES.test(text)) continue
  if (/^(modules.[\w-]+.)?admin\b/.test(file)) {
    // The dashboard is not compiled into dist. Its message files import only the catalogue.
    const script = ts.transpile(text, { module: ts.ModuleKind.CommonJS })
    new Function("require", "exports", script)(() => catalogue, {})
  } else require(`../dist/${file.replace(/tsx?$/, "js")}`)
}

export const ENGLISH_MESSAGES = JSON.stringify(
  Object.fromEntries(Object.entries(catalogue.allMessages()).sort(([a], [b]) => (a < b ? -1 : 1))),
  null,
  2,
)

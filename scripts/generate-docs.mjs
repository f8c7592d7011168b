// Writes the docs that are made from the code. With --check, it fails if one is out of date.
import fs from "node:fs"
import prettier from "prettier"
import { ACCESS_TABLE } from "./access-table.mjs"
import { DOCUMENT } from "./openapi/document.mjs"

const FILES = { "docs/access.md": ACCESS_TABLE, "docs/openapi.json": JSON.stringify(DOCUMENT) }

for (const [filepath, text] of Object.entries(FILES)) {
  const options = { ...(await prettier.resolveConfig(filepath)), filepath }
  const formatted = await prettier.format(text, options)
  if (!process.argv.includes("--check")) {
    fs.writeFileSync(filepath, formatted)
  } else if (fs.readFileSync(filepath, "utf8") !== formatted) {
    console.error(`${filepath} is out of date: run \`npm run docs\`.`)
    process.exitCode = 1
  }
}

// Writes the docs that are made from the code. With --check, it fails if one is out of date.
// It always fails if the OpenAPI document is not valid.
import fs from "node:fs"
import { Validator } from "@seriousme/openapi-schema-validator"
import prettier from "prettier"
import { ACCESS_TABLE } from "./access-table.mjs"
import { ENGLISH_MESSAGES } from "./english-messages.mjs"
import { DOCUMENT } from "./openapi/document.mjs"
import { REFUSAL_TABLE } from "./refusal-table.mjs"

const FILES = {
  "data/messages/en.json": ENGLISH_MESSAGES,
  "docs/contributors/access.md": ACCESS_TABLE,
  "docs/openapi.json": JSON.stringify(DOCUMENT),
  "docs/storefronts/refusals.md": REFUSAL_TABLE,
}

const { valid, errors } = await new Validator().validate(JSON.parse(FILES["docs/openapi.json"]))
if (!valid) throw new Error(`The OpenAPI document is not valid: ${JSON.stringify(errors)}`)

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

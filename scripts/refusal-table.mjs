// The text of docs/storefronts/refusals.md, from the refusals that the code defines.
import fs from "node:fs"
import { createRequire } from "node:module"

const require = createRequire(import.meta.url)
for (const file of fs.readdirSync(new URL("../src/", import.meta.url), { recursive: true })) {
  if (/[\\/]refusals\.ts$/.test(file)) require(`../dist/${file.replace(/ts$/, "js")}`)
}
const { allRefusals, KINDS } = require("../dist/platform/refusals")

/** The list of every kind of record would fill a screen. */
const shortened = (message) =>
  message.replace(/\{entity, select, .* other \{\{name\}\}\}/, "{entity}")

const rows = [...allRefusals]
  .sort(([a], [b]) => (a < b ? -1 : 1))
  .map(
    ([reason, { status, type, message }]) =>
      `| \`${reason}\` | ${status} | \`${type}\` | \`${shortened(message)}\` |`,
  )

export const REFUSAL_TABLE = `# Refusals

Generated from the code by \`npm run docs\`.

An error answer has a \`reason\` and \`values\` beside Medusa's \`type\` and \`message\`. A reason never
changes, so match on \`reason\` and not on the message. A refund of too much answers 400 with:

\`\`\`json
{
  "type": "not_allowed",
  "message": "Cannot refund more than the 2750 that is left of this order",
  "reason": "refund_over_remaining",
  "values": { "left": 2750, "currency_code": "usd" }
}
\`\`\`

- \`values\` has what the message was written from, and sometimes an id. Amounts are in minor units, with \`currency_code\` beside them.
- \`detail\` is a sentence from a validator, a parser, PostgreSQL or Stripe. \`entity\` is a kind of record, such as \`gift_card\`.
- \`validation_failed\` also has \`fields\`, with commas between them: \`title,variants.0.sku\`. It is empty where Medusa's validator names no field.
- When a checkout is refused for a changed total, the message has a further sentence for each change.
- An error that Medusa raises has its \`type\` as its reason, and empty \`values\`. So has a project's \`invalid\`, \`notAllowed\`, \`forbidden\`, \`conflict\` or \`notFound\`.
- A few of Medusa's routes refuse in plain text, with no JSON and so no reason: a sign-in with a wrong password, a password reset with a bad token, an order lookup that finds nothing, and a route whose feature flag is off.

## In a project

\`defineRefusals\` gives a project's refusals reasons of their own. Each has a kind and a message in ICU's syntax. A reason
that is defined twice stops the server from starting, so begin each with the project's name.

\`\`\`ts
import { defineRefusals } from "markethall"

const refusal = defineRefusals({ pickup_point_closed: ["notAllowed", "{name} is closed today"] })

throw refusal("pickup_point_closed", { name: point.name })
\`\`\`

The kinds are ${Object.entries(KINDS)
  .map(([kind, { status }]) => `\`${kind}\` (${status})`)
  .join(", ")}.

## Reasons

A batch job that fails has only the message, in \`result.errors\`. That is where most \`import_\` refusals appear.

<!-- prettier-ignore -->
| Reason | Status | Type | Message |
| - | - | - | - |
${rows.join("\n")}
`

// The OpenAPI document of the routes that Markethall adds or changes.
import fs from "node:fs"
import { createRequire } from "node:module"
import { setImmediate as nextTurn } from "node:timers/promises"
import { CHANGED_ROUTES } from "./changed-routes.mjs"
import { OWN_ROUTES } from "./own-routes.mjs"
import { schemaOf } from "./schemas.mjs"

const require = createRequire(import.meta.url)
const { extensions } = await require("../../dist/runtime/extensions").assemble()
const { matchRoute } = require("../../dist/access/routes")
const DIST = new URL("../../dist/", import.meta.url)
const validators = Object.assign(
  { ...require("@medusajs/medusa") },
  ...fs
    .readdirSync(DIST, { recursive: true })
    .filter((file) => /api\/validators(\/.+)?\.js$/.test(file))
    .map((file) => require(`../../dist/${file}`)),
  ...extensions.flatMap(({ validators = [] }) => validators.map((each) => ({ [each.name]: each }))),
)
// Medusa adds the fields that depend on a feature flag one turn after they load.
await nextTurn()

const json = (schema) => ({ "application/json": { schema } })
const objectWith = (properties) => ({ type: "object", properties })
const FILES = objectWith({ files: { type: "array", items: { type: "string", format: "binary" } } })

function parametersOf({ path, query }) {
  const { properties = {}, required } = query ? schemaOf(validators[query], { nulls: false }) : {}
  return [
    ...[...path.matchAll(/:(\w+)/g)].map(([, name]) => ({
      name,
      in: "path",
      required: true,
      schema: { type: "string" },
    })),
    ...Object.entries(properties).map(([name, schema]) => ({
      name: schema.type === "array" ? `${name}[]` : name,
      in: "query",
      required: required?.includes(name) || undefined,
      style: schema.type === "object" ? "deepObject" : undefined,
      schema,
    })),
  ]
}

function requestBodyOf({ body, takesFiles }) {
  if (takesFiles) return { content: { "multipart/form-data": { schema: FILES } } }
  return body && { content: json({ title: body, ...schemaOf(validators[body]) }) }
}

function answerOf({ answersCsv, answersNothing, answerFields = [] }) {
  if (answersCsv) return { "text/csv": { schema: { type: "string" } } }
  const fields = Object.fromEntries(answerFields.map((name) => [name, {}]))
  return answersNothing ? undefined : json(objectWith(fields))
}

function operation(route) {
  const { method, path, summary } = route
  const [, area, resource] = path.split("/")
  const example = path.replace(":action", "approve")
  const access = area === "admin" ? matchRoute(method, example).policy.access : "anyone"
  return {
    summary,
    operationId: `${method.toLowerCase()}${path.replace(/\W+(\w)/g, (_, first) => first.toUpperCase())}`,
    tags: [`${area}/${resource}`],
    "x-access": access,
    security: access === "anyone" ? [] : undefined,
    parameters: parametersOf(route),
    requestBody: requestBodyOf(route),
    responses: {
      200: { description: "Done.", content: answerOf(route) },
      "4XX": { $ref: "#/components/responses/Refusal" },
    },
  }
}

const paths = {}
const nameOf = ({ method, path }) => `${path} ${method}`
for (const route of [...OWN_ROUTES, ...CHANGED_ROUTES].sort((a, b) =>
  nameOf(a) < nameOf(b) ? -1 : 1,
)) {
  const path = route.path.replace(/:(\w+)/g, "{$1}")
  paths[path] = { ...paths[path], [route.method.toLowerCase()]: operation(route) }
}

export const DOCUMENT = {
  openapi: "3.1.0",
  info: {
    title: "Markethall",
    version: require("../../package.json").version,
    description:
      "The routes that Markethall adds to Medusa v1, and those of Medusa's that it changes. `x-access` says who may call each.",
  },
  servers: [{ url: "http://localhost:9000" }],
  security: [{ bearer: [] }, { cookie: [] }, { apiToken: [] }],
  paths,
  components: {
    securitySchemes: {
      bearer: { type: "http", scheme: "bearer" },
      cookie: { type: "apiKey", in: "cookie", name: "connect.sid" },
      apiToken: { type: "apiKey", in: "header", name: "x-medusa-access-token" },
    },
    responses: {
      Refusal: {
        description: "Nothing has changed. The message names the cause.",
        content: json(
          objectWith({
            type: { type: "string" },
            message: { type: "string" },
            reason: {
              type: "string",
              description: "A stable code. docs/storefronts/refusals.md lists them.",
            },
            values: {
              type: "object",
              description: "What the message was written from. Amounts are in minor units.",
              additionalProperties: { type: ["string", "number", "null"] },
            },
          }),
        ),
      },
    },
  },
}

const { defaultMetadataStorage } = require("class-transformer/cjs/storage")
const { getMetadataStorage } = require("class-validator")
const fs = require("node:fs")
const path = require("node:path")

const ROUTES = path.join(path.dirname(require.resolve("@medusajs/medusa")), "api/routes/store")

function fieldsOf(validator) {
  const rules = getMetadataStorage().getTargetValidationMetadatas(validator, "", true, false)
  return [...new Set(rules.map(({ propertyName }) => propertyName))].flatMap((name) => {
    const type = defaultMetadataStorage.findTypeMetadata(validator, name)?.typeFunction?.()
    const inner = type ? fieldsOf(type) : []
    return inner.length ? inner.map((field) => `${name}.${field}`) : name
  })
}

/** What each of Medusa's storefront routes takes, as its validator has it. Load Medusa first. */
module.exports = () =>
  fs
    .readdirSync(ROUTES, { recursive: true })
    .filter((name) => name.endsWith(".js"))
    .flatMap((name) => {
      const file = path.join(ROUTES, name)
      const [, method, route] = /@oas \[(\w+)\] (\S+)/.exec(fs.readFileSync(file, "utf8")) ?? []
      if (!method) return []
      // The last one is the route's; those before it are its parts.
      const last = [...fs.readFileSync(file, "utf8").matchAll(/^(?:class|var) (Store\w+)/gm)].at(-1)
      const validator = last && require(file)[last[1]]
      return {
        method: method.toUpperCase(),
        path: route,
        fields: validator ? fieldsOf(validator) : [],
      }
    })

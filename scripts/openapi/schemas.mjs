// Turns a validator class into a JSON schema.
import { defaultMetadataStorage } from "class-transformer/cjs/storage.js"
import { validateSync } from "class-validator"
import { targetConstructorToSchema } from "class-validator-jsonschema"

const PLAIN = {
  String: { type: "string" },
  Number: { type: "number" },
  Boolean: { type: "boolean" },
  Date: { type: "string", format: "date-time" },
}

function schemaOfName(name) {
  if (name.endsWith("[]")) return { type: "array", items: schemaOfName(name.slice(0, -2)) }
  return PLAIN[name] ?? { type: "object", title: name }
}

/** Medusa's `IsType` tells its types only in its message. */
function typesIn({ constraintCls }) {
  const message = new constraintCls().defaultMessage({ property: "" })
  return message.split("must be one of ")[1].split(/, | or /)
}

/** A nested class is written in place, because Medusa gives several of them the same name. */
function nestedValidation({ target, propertyName }) {
  const type = defaultMetadataStorage.findTypeMetadata(target, propertyName)?.typeFunction()
  return type ? (PLAIN[type.name] ?? schemaOf(type)) : { type: "object" }
}

const additionalConverters = {
  nestedValidation,
  IsType: (rule) => ({ anyOf: typesIn(rule).map(schemaOfName) }),
  hasRequiredCustomFields: { type: "object" },
  isDate: PLAIN.Date,
}

/** Whether a field may be left out or null is found by asking the validator. */
function refuses(Validator, name, value) {
  const input = Object.assign(new Validator(), value === null && { [name]: null })
  return validateSync(input).some(({ property }) => property === name)
}

function orNull(schema) {
  if (!schema.type) return schema
  const nullable = { ...schema, type: [schema.type, "null"] }
  return schema.enum ? { ...nullable, enum: [...schema.enum, null] } : nullable
}

export function schemaOf(Validator, { nulls = true } = {}) {
  const { properties = {} } = targetConstructorToSchema(Validator, { additionalConverters })
  const defaults = new Validator()
  for (const [name, { $ref, ...rules }] of Object.entries(properties)) {
    // For a rule that it does not know, the converter refers to a type that the document does not define.
    const schema = (properties[name] = { ...PLAIN[$ref?.split("/").at(-1)], ...rules })
    // It also takes whatever must not be empty for a text.
    if (schema.properties) Object.assign(schema, { type: "object", minLength: undefined })
    // A report's month defaults to the present one, which a document cannot state.
    if (defaults[name] !== undefined && name !== "month") schema.default = defaults[name]
    if (nulls && !refuses(Validator, name, null)) properties[name] = orNull(schema)
  }
  const required = Object.keys(properties).filter((name) => refuses(Validator, name))
  return { type: "object", properties, ...(required.length && { required }) }
}

import { IsObject, ValidateBy, isObject } from "class-validator"
import { customFields } from "../current"
import { isRequired } from "../values"
import { IfGiven, all } from "../../../api/validators/decorators"

/** The custom field service checks the values. */
export const CustomFields = (): PropertyDecorator => all(IfGiven(), IsObject())

const missingIn = (values: unknown): string[] =>
  Object.entries(customFields().product)
    .filter(([name, field]) => isRequired(field) && !Object.hasOwn(Object(values), name))
    .map(([name]) => `custom_fields.${name}`)

export const NewProductsCustomFields = (): PropertyDecorator =>
  ValidateBy({
    name: "hasRequiredCustomFields",
    validator: {
      validate: (values) => (values === undefined || isObject(values)) && !missingIn(values).length,
      defaultMessage: (given) => {
        const missing = missingIn(given?.value)
        return missing.length
          ? `${missing.join(", ")} must be given`
          : "custom_fields must be an object"
      },
    },
  })

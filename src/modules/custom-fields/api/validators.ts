import * as Medusa from "@medusajs/medusa"
import { IsObject, isObject, ValidateBy } from "class-validator"
import { all, IfGiven } from "../../../api/validators/decorators"
import { customFields } from "../current"
import { isRequired } from "../values"

/** Checks only that the value is an object. The custom field service validates its contents. */
const CustomFields = (): PropertyDecorator => all(IfGiven(), IsObject())

const missingIn = (values: unknown): string[] =>
  Object.entries(customFields().product)
    .filter(([name, field]) => isRequired(field) && !Object.hasOwn(Object(values), name))
    .map(([name]) => `custom_fields.${name}`)

const NewProductsCustomFields = (): PropertyDecorator =>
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

export class AdminPostStoreReq extends Medusa.AdminPostStoreReq {
  @CustomFields() custom_fields?: object
}

export class AdminPostProductsReq extends Medusa.AdminPostProductsReq {
  @NewProductsCustomFields() custom_fields?: object
}

export class AdminPostProductsProductReq extends Medusa.AdminPostProductsProductReq {
  @CustomFields() custom_fields?: object
}

export class AdminGetProductsParams extends Medusa.AdminGetProductsParams {
  @CustomFields() custom_fields?: object
}

export class StoreGetProductsParams extends Medusa.StoreGetProductsParams {
  @CustomFields() override custom_fields?: object
}

export class AdminPostOrdersOrderReq extends Medusa.AdminPostOrdersOrderReq {
  @CustomFields() custom_fields?: object
}

export class AdminPostCustomersReq extends Medusa.AdminPostCustomersReq {
  @CustomFields() custom_fields?: object
}

export class AdminPostCustomersCustomerReq extends Medusa.AdminPostCustomersCustomerReq {
  @CustomFields() custom_fields?: object
}

import { createRequire } from "node:module"
import { plainToInstance, type ClassConstructor } from "class-transformer"
import { validate, type ValidationError, type ValidatorOptions } from "class-validator"
import { Refusal } from "../../platform/refusals"
import type { Class } from "../extensions/inheritance"
import { refusal } from "../refusals"
import { validatorInUse } from "./chained-validators"

type Validate = (type: Class, plain: object, options?: ValidatorOptions) => Promise<unknown>

const pathsOf = (errors: ValidationError[], prefix = ""): string[] =>
  errors.flatMap(({ property, constraints, children = [] }) => [
    ...(constraints && property ? [prefix + property] : []),
    ...pathsOf(children, `${prefix}${property}.`),
  ])

async function invalidFields(...[type, plain, options]: Parameters<Validate>): Promise<string[]> {
  const instance = plainToInstance(validatorInUse(type) as ClassConstructor<object>, plain)
  return pathsOf(
    await validate(instance, { whitelist: true, forbidNonWhitelisted: true, ...options }),
  )
}

/**
 * Adds the names of the invalid fields to a validation error. Medusa keeps only the messages, so
 * the input is validated a second time.
 */
export function nameInvalidFields(): void {
  const loaded = createRequire(__filename)("@medusajs/medusa/dist/utils/validator")
  const original: Validate = loaded.validator
  const withFieldNames: Validate = (...request) =>
    original(...request).catch(async (error) => {
      if (error instanceof Refusal || error?.type !== "invalid_data") throw error
      // Medusa's `IsType` throws instead of reporting its field.
      const fields = await invalidFields(...request).catch(() => [])
      throw refusal("validation_failed", { fields: fields.join(","), detail: error.message })
    })
  loaded.validator = withFieldNames
}

import { createRequire } from "node:module"
import { getMetadataStorage } from "class-validator"
import type { ValidationMetadata } from "class-validator/types/metadata/ValidationMetadata"
import { areSiblings, chain, type Class, descends } from "../extensions/inheritance"

/**
 * Copies the validation rules of `lower` to `upper`. In class-validator, only a class's own rule
 * replaces an inherited rule of the same kind. Without the copy, the rules that `lower` replaced
 * would apply again.
 */
function inheritRules(upper: Class, lower: Class): void {
  const storage = getMetadataStorage()
  const rulesOf = (type: Class): ValidationMetadata[] =>
    storage.getTargetValidationMetadatas(type, "", true, false)
  const own = rulesOf(upper).filter(({ target }) => target === upper)
  for (const rule of rulesOf(lower)) {
    if (
      own.some(({ propertyName, type }) => propertyName === rule.propertyName && type === rule.type)
    )
      continue
    storage.addValidationMetadata({ ...rule, target: upper })
  }
}

const latest = new Map<string, Class>()

/** Returns the class that Medusa validates with when it is asked for `type`. */
export const validatorInUse = (type: Class): Class => latest.get(type.name) ?? type

/**
 * Medusa keeps only the last validator of each name, which would lose the fields that an earlier
 * one added. This patch makes validators of the same name extend each other.
 */
export function chainValidators(): void {
  const loaded = createRequire(__filename)("@medusajs/medusa/dist/utils/validator")
  const register = loaded.registerOverriddenValidators
  loaded.registerOverriddenValidators = (validator: Class): void => {
    const earlier = latest.get(validator.name)
    const top = earlier && areSiblings(validator, earlier) ? chain(validator, earlier) : validator
    if (earlier && top !== earlier && descends(top, earlier)) inheritRules(top, earlier)
    latest.set(validator.name, top)
    register(top)
  }
}

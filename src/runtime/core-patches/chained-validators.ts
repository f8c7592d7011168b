import { createRequire } from "node:module"
import { areSiblings, chain, type Class } from "../extensions/graft"

/** Medusa keeps the last validator of each name, and would lose the fields that an earlier one added. */
export function chainValidators(): void {
  const loaded = createRequire(__filename)("@medusajs/medusa/dist/utils/validator")
  const register = loaded.registerOverriddenValidators
  const latest = new Map<string, Class>()
  loaded.registerOverriddenValidators = (validator: Class): void => {
    const earlier = latest.get(validator.name)
    const top = earlier && areSiblings(validator, earlier) ? chain(validator, earlier) : validator
    latest.set(validator.name, top)
    register(top)
  }
}

import { getMetadataStorage } from "class-validator"
import type { ValidationMetadata } from "class-validator/types/metadata/ValidationMetadata"

/**
 * For each object that it validates, class-validator searches all of Medusa's several hundred
 * validators for inherited rules. This patch remembers the result until a rule is added.
 */
export function cacheValidationRules(): void {
  const storage = getMetadataStorage()
  const findRules = storage.getTargetValidationMetadatas.bind(storage)
  const addRule = storage.addValidationMetadata.bind(storage)
  let cache = new WeakMap<object, Map<string, ValidationMetadata[]>>()

  storage.addValidationMetadata = (rule) => {
    cache = new WeakMap()
    addRule(rule)
  }
  storage.getTargetValidationMetadatas = (type, ...options) => {
    if (typeof type !== "function") return findRules(type, ...options)
    const byOptions = cache.get(type) ?? new Map<string, ValidationMetadata[]>()
    const key = JSON.stringify(options)
    const rules = byOptions.get(key) ?? findRules(type, ...options)
    cache.set(type, byOptions.set(key, rules))
    return rules
  }
}

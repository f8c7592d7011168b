import type { EntityManager } from "typeorm"
import type { CustomFieldOwner } from "../../types/custom-fields"
import { coreHooks, type RecordSaved } from "./hooks"
import { keepingPercentages } from "./sale-prices"
import { keepingVariantTitles } from "./variant-titles"

/**
 * Runs a write of products between the hooks `productsSaving` and `productsSaved`. `created`
 * returns the ids of the new products. Variants' titles and sales by percentage follow the write.
 */
export async function savingProducts<T>(
  service: object,
  ids: string[],
  write: () => Promise<T>,
  created: (result: T) => string[] = () => [],
): Promise<T> {
  const waiting: ((ids: string[]) => Promise<void>)[] = []
  await coreHooks.productsSaving.run(service, { ids, afterwards: (work) => waiting.push(work) })
  const manager: EntityManager = Reflect.get(service, "activeManager_")
  const result = await keepingPercentages(manager, ids, () =>
    keepingVariantTitles(manager, ids, write),
  )
  const saved = [...ids, ...created(result)]
  for (const work of waiting) await work(saved)
  await coreHooks.productsSaved.run(service, { ids: saved })
  return result
}

/**
 * Saves a record without its custom fields, which Medusa does not know, and then runs the hook
 * `recordSaved`.
 */
export async function savingRecord<Input extends object, Saved extends { id: string }>(
  service: object,
  kind: CustomFieldOwner,
  input: Input,
  save: (rest: Input) => Promise<Saved>,
): Promise<Saved> {
  const { custom_fields, ...rest } = input as RecordSaved["input"]
  const record = await save(rest as Input)
  await coreHooks.recordSaved.run(service, { kind, record, input })
  return record
}

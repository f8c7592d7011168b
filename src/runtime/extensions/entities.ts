import path from "node:path"
import type { MedusaContainer } from "@medusajs/medusa"
import { formatRegistrationName } from "@medusajs/medusa/dist/utils/format-registration-name"
import { asValue } from "awilix"
import { EntitySchema, getMetadataArgsStorage, type DataSource } from "typeorm"
import { SetupError } from "../../platform/errors"
import type { Overrides } from "../../platform/overrides"
import { scriptsIn, withLoadErrors, exportsOf, type Extension } from "./extension"
import { descends, areSiblings, insertAncestor, type Class } from "./inheritance"

const MEDUSA = { name: "Medusa", folder: path.dirname(require.resolve("@medusajs/medusa")) }

const isEntity = (value: unknown): value is Class =>
  getMetadataArgsStorage().tables.some(({ target }) => target === value)

const modelFilesOf = (extension: Extension): string[] =>
  scriptsIn(extension, "models").filter((file) => path.basename(file) !== "index.js")

/**
 * Registers one class for each entity: the last class of that name, which inherits the columns of
 * all the earlier ones.
 */
export async function loadEntities(
  container: MedusaContainer,
  extensions: Extension[],
  overrides: Overrides,
): Promise<void> {
  const latest = new Map<string, Class>()
  for (const extension of [MEDUSA, ...extensions] as Extension[]) {
    for (const file of modelFilesOf(extension)) {
      await withLoadErrors(extension, file, () => {
        for (const entity of Object.values(exportsOf(file))) {
          if (entity instanceof EntitySchema) container.registerAdd("db_entities", asValue(entity))
          if (!isEntity(entity)) continue
          const earlier = latest.get(entity.name)
          if (earlier && descends(earlier, entity)) continue
          if (earlier && !areSiblings(entity, earlier)) {
            throw new SetupError(
              `There is an entity named ${entity.name} already: extend it, or choose another name.`,
            )
          }
          if (earlier) insertAncestor(entity, earlier)
          if (earlier && extension.isThirdParty)
            overrides.record(`the entity ${entity.name}`, extension.name)
          latest.set(entity.name, entity)
          container.register(formatRegistrationName(file), asValue(entity))
        }
      })
    }
  }
  for (const entity of latest.values()) container.registerAdd("db_entities", asValue(entity))
  useFinalClasses(latest)
}

/**
 * Points relations and Medusa's own exports at the final class of each entity, instead of at a
 * class that was extended.
 */
function useFinalClasses(latest: Map<string, Class>): void {
  for (const exported of modelFilesOf(MEDUSA).map((file) => exportsOf(file))) {
    for (const name of Object.keys(exported))
      if (latest.has(name)) exported[name] = latest.get(name)
  }
  for (const relation of getMetadataArgsStorage().relations) {
    if (typeof relation.type !== "function") continue
    const target = relation.type as () => Class
    Object.assign(relation, { type: () => latest.get(target()?.name) ?? target() })
  }
}

/** Makes TypeORM resolve a class that has been extended to the metadata of the final entity. */
export function resolveAncestorEntities({ entityMetadatas, entityMetadatasMap }: DataSource): void {
  for (const metadata of entityMetadatas) {
    const versions = metadata.inheritanceTree.filter(({ name }) => name === metadata.name)
    for (const key of [metadata.name, ...versions]) entityMetadatasMap.set(key, metadata)
  }
}

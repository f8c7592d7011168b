import type { EntityManager, EntityMetadata, ObjectLiteral, UpdateResult } from "typeorm"
import { parameters } from "../parameters"
import { conditionsOf, isOwnColumn } from "./conditions"
import { isDirect } from "./support"

/** `manager.update` for plain values and conditions. Undefined where TypeORM has to write the statement. */
export function updateDirectly(
  manager: EntityManager,
  entity: EntityMetadata,
  criteria: unknown,
  changes: ObjectLiteral,
): Promise<UpdateResult> | undefined {
  const [key, ...otherKeys] = entity.primaryColumns
  const isHeard = entity.beforeUpdateListeners.length || entity.afterUpdateListeners.length
  if (!isDirect(entity) || isHeard || entity.versionColumn || otherKeys.length) return undefined

  const [values, bind] = parameters()
  const given = Object.entries(changes).filter(([, value]) => value !== undefined)
  const settings: string[] = []
  for (const [name, value] of given) {
    const column = isOwnColumn(entity, name) && entity.findColumnWithPropertyName(name)
    if (!column || !column.isUpdate || column.isUpdateDate || typeof value === "function")
      return undefined
    settings.push(
      `"${name}" = ${bind(manager.connection.driver.preparePersistentValue(value, column))}`,
    )
  }
  const where = typeof criteria === "string" ? { [key.propertyName]: criteria } : Object(criteria)
  const conditions = conditionsOf(entity, where, bind)
  if (
    !given.length ||
    !criteria ||
    !conditions?.length ||
    conditions.length < Object.keys(where).length
  )
    return undefined

  if (entity.updateDateColumn) settings.push(`"${entity.updateDateColumn.databaseName}" = now()`)
  return manager
    .query(
      `UPDATE "${entity.tableName}" it SET ${settings} WHERE ${conditions.join(" AND ")}`,
      values,
    )
    .then(([, affected]) => ({ raw: [], generatedMaps: [], affected }))
}

import { createRequire } from "node:module"
import { Repository, TreeRepository, type EntityManager, type EntityTarget } from "typeorm"

/**
 * A repository's file uses Medusa's data source as it is imported, and fails if there is no data
 * source yet. But a project's config imports its hooks, and so its services, long before Medusa
 * connects. This patch provides a stand-in until then.
 */
export function allowEarlyRepositories(): void {
  const database = createRequire(__filename)("@medusajs/medusa/dist/loaders/database")
  const manager = new Proxy({} as EntityManager, {
    get: (_, key) => database.dataSource.manager?.[key],
  })
  database.dataSource = {
    getRepository: (target: EntityTarget<object>) => new Repository(target, manager),
    getTreeRepository: (target: EntityTarget<object>) => new TreeRepository(target, manager),
  }
}

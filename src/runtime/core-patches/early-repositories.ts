import { createRequire } from "node:module"
import { Repository, TreeRepository, type EntityManager, type EntityTarget } from "typeorm"

/**
 * A repository's file asks Medusa's data source for it as it is imported, and fails while there is
 * none. A project's config imports its hooks, and so its services, long before that.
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

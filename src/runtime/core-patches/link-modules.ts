import { createRequire } from "node:module"

/**
 * Medusa loads the link modules of its next version, which nothing here uses. They connect to the
 * database by themselves, without the TLS settings and not through a pooler's alias.
 */
export function dropLinkModules(): void {
  const fromMedusa = createRequire(require.resolve("@medusajs/medusa"))
  const { MedusaModule } = fromMedusa("@medusajs/modules-sdk")
  fromMedusa("@medusajs/link-modules/dist/initialize").initialize = async (): Promise<void> => {
    // Medusa builds a GraphQL schema from the modules, and fails on an empty one.
    const serviceName = "none"
    MedusaModule.setJoinerConfig(serviceName, { serviceName, schema: "type None { id: ID }" })
  }
}

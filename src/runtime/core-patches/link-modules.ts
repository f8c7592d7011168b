import { createRequire } from "node:module"

/**
 * Stops Medusa from loading the link modules of Medusa v2, which nothing here uses. They open their
 * own database connections, without the TLS settings and without a pooler's alias.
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

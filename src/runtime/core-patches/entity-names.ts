import type { DataSource } from "typeorm"

/**
 * Medusa registers some core entities beside the extensions that replace them. Looked up by name,
 * the core one would be found first, without its store.
 */
export function preferExtendedEntities({ entityMetadatas, entityMetadatasMap }: DataSource): void {
  const byDepth = entityMetadatas.toSorted(
    (a, b) => a.inheritanceTree.length - b.inheritanceTree.length,
  )
  for (const metadata of byDepth) entityMetadatasMap.set(metadata.name, metadata)
}

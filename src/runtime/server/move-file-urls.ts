import type { EntityManager } from "typeorm"
import { readDataFile, writeDataFile } from "../../platform/settings/data-dir"
import { settings } from "../../platform/settings/settings"

const URL_COLUMNS = {
  image: "url",
  claim_image: "url",
  product: "thumbnail",
  line_item: "thumbnail",
  store: "logo",
  feature: "picture",
}

/**
 * Rewrites the stored URLs of files when the public URL changes. Medusa stores absolute URLs, so a
 * new PORT or PUBLIC_URL would break every picture.
 */
export async function moveFileUrls(manager: EntityManager): Promise<void> {
  const before = readDataFile("public-url")
  const now = settings().publicUrl
  if (before === now) return
  if (before) {
    await manager.transaction(async (transaction) => {
      for (const [table, column] of Object.entries(URL_COLUMNS)) {
        await transaction.query(
          `UPDATE ${table} SET ${column} = $2 || substr(${column}, length($1) + 1)
           WHERE starts_with(${column}, $1)`,
          [`${before}/files/`, `${now}/files/`],
        )
      }
    })
  }
  writeDataFile("public-url", now)
}

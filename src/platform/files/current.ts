import { callExternalService } from "../database/transactions"
import { dataPath } from "../settings/data-dir"
import { settings } from "../settings/settings"
import { diskStorage } from "./disk"
import { s3Storage } from "./s3"
import type { Storage } from "./storage"

let current: Storage | undefined

/**
 * Returns the configured file storage: S3 if a bucket is set, and otherwise a folder in DATA_DIR.
 */
export function storage(): Storage {
  const { s3 } = settings()
  return (current ??= s3 ? s3Storage(s3, callExternalService) : diskStorage(dataPath("files")))
}

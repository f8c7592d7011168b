import { waitOutside } from "../core-patches/pool-starvation"
import { diskStorage } from "../files/disk"
import { s3Storage } from "../files/s3"
import type { Storage } from "../files/storage"
import { dataPath } from "./data-dir"
import { settings } from "./settings"

let current: Storage | undefined

export function storage(): Storage {
  const { s3 } = settings()
  return (current ??= s3 ? s3Storage(s3, waitOutside) : diskStorage(dataPath("files")))
}

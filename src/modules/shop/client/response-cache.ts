import { LRUCache } from "lru-cache"
import { settings } from "../../../platform/settings/settings"

let kept: LRUCache<string, { revision: string; value: unknown }> | undefined

/** What was kept under this revision of the catalogue. It is shared, so it must not be changed. */
export function recall<T>(revision: string | null, key: string): T | undefined {
  const entry = kept?.get(key)
  return entry?.revision === revision ? (entry.value as T) : undefined
}

export function keep(revision: string | null, key: string, value: unknown, bytes: number): void {
  if (!revision) return
  kept ??= new LRUCache({ maxSize: Math.ceil(settings().storefrontCacheBytes / 2) })
  kept.set(key, { revision, value }, { size: bytes + 2 * key.length })
}

import { LRUCache } from "lru-cache"
import { settings } from "../../../platform/settings/settings"

let cache: LRUCache<string, { revision: string; value: unknown }> | undefined

/**
 * Returns the value that was cached under this revision of the catalogue. It is shared between
 * requests, so it must not be changed.
 */
export function readCache<T>(revision: string | null, key: string): T | undefined {
  const entry = cache?.get(key)
  return entry?.revision === revision ? (entry.value as T) : undefined
}

export function writeCache(
  revision: string | null,
  key: string,
  value: unknown,
  bytes: number,
): void {
  if (!revision) return
  cache ??= new LRUCache({ maxSize: Math.ceil(settings().storefrontCacheBytes / 2) })
  cache.set(key, { revision, value }, { size: bytes + 2 * key.length })
}

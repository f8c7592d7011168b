import type { Store } from "@medusajs/medusa"
import { LRUCache } from "lru-cache"
import { asSystem, currentActor } from "../access/actor"
import { toHandle } from "../platform/text/handles"
import { isLegible, lookalikeKeys } from "../platform/text/lookalikes"
import { BaseService } from "./support/base-service"
import { claimHandle } from "./support/claim-handle"
import { refusal } from "./support/refusals"

/** The name of a store that has not chosen one yet. Any number of stores can have it. */
export const PLACEHOLDER_NAME = "New store"

/** A marketplace's name that is shorter than this is part of too many other words to be reserved. */
const MIN_RESERVED_LENGTH = 6

type Holder = Pick<Store, "name" | "handle" | "is_default" | "status">
type Field = "name" | "handle"

const keyCache = new LRUCache<string, string[]>({
  max: 50_000,
  memoMethod: (text) => lookalikeKeys(text),
})

const looksLike = (text: string, other: string): boolean =>
  keyCache.memo(text).some((key) => keyCache.memo(other).includes(key))

const contains = (text: string, part: string): boolean =>
  keyCache
    .memo(part)
    .filter((inner) => [...inner].length >= MIN_RESERVED_LENGTH)
    .some((inner) => keyCache.memo(text).some((key) => key.includes(inner)))

/**
 * Whether a name or a handle would pass for the holder. A handle is also compared with names, since
 * shoppers guess a store's address from its name. Only a super-admin can give out a name that has
 * the marketplace's name in it.
 */
function passesFor(field: Field, text: string, holder: Holder): boolean {
  if (looksLike(text, holder.name)) return true
  if ((field === "handle" || holder.is_default) && looksLike(text, holder.handle)) return true
  return holder.is_default && currentActor().kind !== "super-admin" && contains(text, holder.name)
}

function assertDistinct(field: Field, text: string, holders: Holder[]): void {
  if (field === "name" && text === PLACEHOLDER_NAME) return
  const holder = holders.find((each) => passesFor(field, text, each))
  if (holder)
    throw refusal(holder.is_default ? "store_name_reserved" : "store_name_taken", { field })
}

/**
 * Keeps a store from passing for the marketplace or for another store. Call each method in the
 * transaction that writes the name.
 */
export default class StoreNameService extends BaseService {
  /** Checks a new store's name, and returns the store's handle. */
  async claim(name: string): Promise<string> {
    if (!isLegible(name)) throw refusal("store_name_illegible")
    const base = toHandle(name, "store")
    if (name === PLACEHOLDER_NAME) return claimHandle(this.activeManager_, "store", base)
    const holders = await this.lockHolders()
    assertDistinct("name", name, holders)
    const isMisleading = holders.some((holder) => passesFor("handle", base, holder))
    return claimHandle(this.activeManager_, "store", isMisleading ? "store" : base)
  }

  /** Returns the name if a new store can have it, or else the placeholder. */
  async freeOrPlaceholder(name: string): Promise<string> {
    const holders = await this.lockHolders()
    const isFree = isLegible(name) && !holders.some((holder) => passesFor("name", name, holder))
    return isFree ? name : PLACEHOLDER_NAME
  }

  /**
   * Checks only what changes, so that stores which already share a name can save their other
   * fields. No store can keep the marketplace from taking a name.
   */
  async assertMayChange(store: Store, changes: Partial<Pick<Store, Field>>): Promise<void> {
    if (store.is_default) return
    for (const field of ["name", "handle"] as const) {
      const text = changes[field]
      if (text === undefined || text === store[field]) continue
      if (!isLegible(text)) throw refusal("store_name_illegible")
      assertDistinct(field, text, await this.lockHolders(store.id))
    }
  }

  /**
   * Refuses to show shoppers a store that has the name of the marketplace or of an active store.
   * Call this before locking the store's row.
   */
  async assertMayActivate(id: string): Promise<void> {
    const holders = await this.lockHolders(id)
    const store = await this.activeManager_.findOneBy<Store>("Store", { id })
    if (!store || !["pending", "suspended"].includes(store.status)) return
    const active = holders.filter(({ status }) => status === "active")
    assertDistinct("name", store.name, active)
  }

  /**
   * Returns the stores that hold a name, with the marketplace first. A closed or rejected store has
   * given its name up. The lock keeps two requests from taking the same name at once.
   */
  private async lockHolders(exceptId = ""): Promise<Holder[]> {
    await this.activeManager_.query("SELECT pg_advisory_xact_lock(hashtext('store names'))")
    return asSystem("names are unique across stores", () =>
      this.activeManager_.query(
        `SELECT name, handle, is_default, status FROM store
         WHERE id <> $1 AND status NOT IN ('closed', 'rejected') ORDER BY is_default DESC`,
        [exceptId],
      ),
    )
  }
}

// Whom the page was opened as. Every request names that actor, and the server refuses the request once
// another tab has changed the session. The page then keeps its data and its unsaved edits.
import { useSyncExternalStore } from "react"
import { actorMarker } from "../../types/page-actor"

let marker: string | undefined
let hasChanged = false
const listeners = new Set<() => void>()

/** Only the first call counts, because every change of the actor needs a full page load. */
export function setPageActor(userId: string, viewedStoreId?: string): void {
  marker ??= actorMarker(userId, viewedStoreId)
}

export const pageActor = (): string | undefined => marker

export function noteActorChanged(): void {
  hasChanged = true
  for (const listener of listeners) listener()
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

export const useHasActorChanged = (): boolean => useSyncExternalStore(subscribe, () => hasChanged)

/** The header in which a dashboard page says whom it was opened as. */
export const ACTOR_HEADER = "x-markethall-actor"

/** The header's value for a user, who may be viewing the dashboard as a store. */
export const actorMarker = (userId: string, viewedStoreId?: string): string =>
  viewedStoreId ? `${userId}/${viewedStoreId}` : userId

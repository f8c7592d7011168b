// The routes below `/store` that answer every visitor alike, with the cache tags of their answers.
import type { Context } from "../../../platform/context"
import { TAGS } from "../../browsing/cache-tags"
import FeatureService from "../services/feature"
import type { Query } from "./public-reads"

interface PublicRoute {
  /** Whether a member of a customer group gets another answer. */
  hasPrices?: boolean
  tagsOf(query: Query, answer: never): string[]
  /** When the answer ends without any change. */
  expiresAt?(context: Context): Promise<number>
}

/** A look-up that has found all of its stores depends on no other store. */
function storeTags({ id, handle }: Query, { stores }: { stores: { id: string }[] }): string[] {
  const asked = [id ?? handle ?? []].flat()
  const hasFoundAll = asked.length > 0 && asked.length === stores.length
  return hasFoundAll ? stores.map((store) => TAGS.profile(store.id)) : [TAGS.stores]
}

export const PUBLIC_ROUTES: Record<string, PublicRoute | undefined> = {
  "/custom-fields": { tagsOf: () => [] },
  "/marketplace": { tagsOf: () => [] },
  "/product-categories": {
    tagsOf: ({ expand, fields }) => (expand || fields ? [TAGS.anything] : []),
  },
  "/regions": { tagsOf: () => [TAGS.regions] },
  "/stores": { tagsOf: storeTags },
  "/features": {
    tagsOf: () => [TAGS.features, TAGS.lists()],
    expiresAt: ({ use }) => use(FeatureService).nextChange(),
  },
  "/reviews": {
    tagsOf: ({ product_id: id }) =>
      typeof id === "string" ? [TAGS.reviews(id), TAGS.product(id)] : [TAGS.anything],
  },
  "/shipping-options": {
    tagsOf: ({ profile_id: id, product_ids }) =>
      typeof id === "string" && !product_ids ? [TAGS.shipping(id)] : [TAGS.anything],
  },
  // These two have exact tags where they are read directly.
  "/products": { hasPrices: true, tagsOf: () => [TAGS.anything] },
  "/search": { hasPrices: true, tagsOf: () => [TAGS.anything] },
}

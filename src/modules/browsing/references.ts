import * as Medusa from "@medusajs/medusa"
import { List, PageQuery, TextAsList, TextOrList } from "../../api/validators/fast-path"
import type { Shape } from "../../platform/database/records/shapes"
import { collectionIsListedSql, isOpenSql } from "../../selling/for-sale"
import { PUBLIC_STORE_FIELDS } from "../../types/store"
import { TAGS } from "./cache-tags"
import { storeJson } from "./product-json"

type Filters = Partial<Record<"id" | "handle" | "parent_category_id", string[]>>

export type ReferenceQuery = Filters & PageQuery

/**
 * Describes a storefront list of reference data (regions, collections, categories or stores), so
 * that the fast path can answer as the ordinary route does.
 */
export interface Reference {
  entity: string
  /**
   * The answer's field name for a list, and for a single record if the fast path serves that too.
   */
  names: [many: string, one?: string]
  /**
   * The services that the fast path bypasses. Overriding any of them turns it off for this list.
   */
  services: string[]
  cacheTags: string[]
  Query: new () => ReferenceQuery
  shape(): Shape
  /** A SQL condition on the row, whose alias is `it`. `filters` is empty for an unfiltered list. */
  where?(filters: Filters): string
  order: string
  json?(row: never): object
}

class RegionQuery extends PageQuery {
  override limit = 100
}

class CollectionQuery extends PageQuery {
  override limit = 10
  @List() handle?: string[]
}

class CategoryQuery extends PageQuery {
  override limit = 100
  @TextAsList() handle?: string[]
  @TextAsList() parent_category_id?: string[]
}

class StoreQuery extends PageQuery {
  @TextOrList() id?: string[]
  @TextAsList() handle?: string[]
}

const isShown = (category: string): string =>
  `${category}.is_active AND NOT ${category}.is_internal`

type Ranked = { rank: number; handle: string }

export const REFERENCES: Record<string, Reference> = {
  regions: {
    entity: "Region",
    names: ["regions", "region"],
    services: ["regionService", "regionRepository"],
    cacheTags: [TAGS.regions],
    Query: RegionQuery,
    shape: () => ({
      fields: Medusa.defaultStoreRegionFields,
      relations: Object.fromEntries(Medusa.defaultStoreRegionRelations.map((name) => [name, {}])),
    }),
    order: "created_at DESC, id",
  },
  collections: {
    entity: "ProductCollection",
    names: ["collections", "collection"],
    services: ["productCollectionService", "productCollectionRepository"],
    cacheTags: [TAGS.collections, TAGS.lists()],
    Query: CollectionQuery,
    shape: () => ({}),
    where: ({ id, handle }) => (id || handle ? "true" : collectionIsListedSql("it.id")),
    order: "created_at DESC, id",
  },
  "product-categories": {
    entity: "ProductCategory",
    names: ["product_categories"],
    services: ["productCategoryService", "productCategoryRepository"],
    cacheTags: [TAGS.all],
    Query: CategoryQuery,
    shape() {
      const relative = { fields: Medusa.defaultStoreProductCategoryFields, where: isShown }
      return { ...relative, relations: { parent_category: relative, category_children: relative } }
    },
    where: () => isShown("it"),
    order: "rank, handle, id",
    json(category: { category_children: Ranked[] }) {
      category.category_children.sort((a, b) => a.rank - b.rank || a.handle.localeCompare(b.handle))
      return category
    },
  },
  stores: {
    entity: "Store",
    names: ["stores", "store"],
    services: ["vendorService", "storeRepository"],
    cacheTags: [TAGS.stores],
    Query: StoreQuery,
    shape: () => ({ fields: [...PUBLIC_STORE_FIELDS, "custom_fields"] }),
    where: ({ id, handle }) => `${isOpenSql("it")} ${id || handle ? "" : "AND NOT is_default"}`,
    order: "name, id",
    json: storeJson,
  },
}

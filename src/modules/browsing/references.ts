import * as Medusa from "@medusajs/medusa"
import { z } from "zod"
import type { Shape } from "../../platform/database/records/shapes"
import { PUBLIC_STORE_FIELDS } from "../../types/store"
import { storeJson } from "./product-json"
import { list, text, textOrList, whole } from "./query"

type Filters = Partial<Record<"id" | "handle" | "parent_category_id", string[]>>

/** One of the storefront's lists that hold no product, as Medusa's route or ours answers it. */
export interface Reference {
  entity: string
  /** The answer's field for a list, and for one record if the fast path gives that too. */
  names: [many: string, one?: string]
  /** What it stands in for. */
  services: string[]
  query: z.ZodType<Filters & { limit: number; offset: number }, z.ZodTypeDef, unknown>
  shape(): Shape
  /** A condition on the row `it`. Without filters, it is asked about a whole list. */
  where?(filters: Filters): string
  order: string
  json?(row: never): object
}

const paging = (
  limit: number,
): z.ZodObject<
  { limit: z.ZodDefault<typeof whole>; offset: z.ZodDefault<typeof whole> },
  "strict"
> => z.object({ limit: whole.default(String(limit)), offset: whole.default("0") }).strict()

const single = text.transform((given) => [given]).optional()

const isShown = (category: string): string =>
  `${category}.is_active AND NOT ${category}.is_internal`

type Ranked = { rank: number; handle: string }

export const REFERENCES: Record<string, Reference> = {
  regions: {
    entity: "Region",
    names: ["regions", "region"],
    services: ["regionService", "regionRepository"],
    query: paging(100),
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
    query: paging(10).extend({ handle: list.optional() }),
    shape: () => ({}),
    order: "created_at DESC, id",
  },
  "product-categories": {
    entity: "ProductCategory",
    names: ["product_categories"],
    services: ["productCategoryService", "productCategoryRepository"],
    query: paging(100).extend({ handle: single, parent_category_id: single }),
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
    query: paging(50).extend({ id: textOrList.optional(), handle: single }),
    shape: () => ({ fields: [...PUBLIC_STORE_FIELDS, "custom_fields"] }),
    where: ({ id, handle }) => `status = 'active' ${id || handle ? "" : "AND NOT is_default"}`,
    order: "name, id",
    json: storeJson,
  },
}

import { defaultStoreProductsFields } from "@medusajs/medusa"
import { z } from "zod"
import { RELATIONS } from "./product-sql"

export const BY_PRICE = "variants.prices.amount"

const SORTABLE = [
  "id",
  "title",
  "handle",
  "created_at",
  "updated_at",
  "rating",
  "review_count",
  BY_PRICE,
]

export const text = z.string().min(1)
// Medusa splits an entry at its commas.
export const list = z.array(z.string().regex(/^[^,]+$/)).min(1)
export const textOrList = z.union([text.transform((id) => [id]), list])
export const whole = z.string().regex(/^\d+$/).transform(Number)
const flag = z.enum(["true", "false"]).transform((word) => word === "true")

const names = z.string().transform((given) => [...new Set(given.split(",").filter(Boolean))].sort())

const forOne = z
  .object({
    region_id: text,
    currency_code: text,
    cart_id: text,
    fields: names.refine(
      (given) =>
        given.length &&
        given.every((name) => defaultStoreProductsFields.some((field) => field === name)),
    ),
    expand: names.refine((given) =>
      given.every((name) => RELATIONS.includes(name) && given.includes(name.split(".")[0])),
    ),
  })
  .partial()
  .strict()

const forList = forOne
  .extend({
    store_id: textOrList,
    id: textOrList,
    handle: text,
    q: text,
    is_giftcard: flag,
    collection_id: list,
    type_id: list,
    tags: list,
    category_id: list,
    include_category_children: flag,
    sales_channel_id: list,
  })
  .partial()
  .extend({
    limit: whole.default("100"),
    offset: whole.default("0"),
    order: z
      .string()
      .refine((order) => SORTABLE.includes(order.replace(/^-/, "")))
      .default("-created_at"),
  })

export type ProductQuery = z.infer<typeof forOne>
export type ListQuery = z.infer<typeof forList>

// Each is undefined for a query that the fast path leaves to Medusa, to answer or to refuse.
export const productQuery = (query: unknown): ProductQuery | undefined =>
  forOne.safeParse(query).data
export const listQuery = (query: unknown): ListQuery | undefined => forList.safeParse(query).data

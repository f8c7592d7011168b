import { z } from "zod"

const SORTABLE = ["id", "title", "handle", "created_at", "updated_at", "rating", "review_count"]

const text = z.string().min(1)
// Medusa splits an entry at its commas.
const list = z.array(z.string().regex(/^[^,]+$/)).min(1)
const textOrList = z.union([text.transform((id) => [id]), list])
const flag = z.enum(["true", "false"]).transform((word) => word === "true")
const whole = z.string().regex(/^\d+$/).transform(Number)

const schema = z
  .object({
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
    region_id: text,
    currency_code: text,
    cart_id: text,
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
  .strict()

export type PageQuery = z.infer<typeof schema>

/** Undefined for a query that the fast path leaves to Medusa, to answer or to refuse. */
export const coveredQuery = (query: unknown): PageQuery | undefined => schema.safeParse(query).data

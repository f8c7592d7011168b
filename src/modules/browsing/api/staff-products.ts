import { defaultAdminProductFields } from "@medusajs/medusa"
import { z } from "zod"
import { managerOf } from "../../../api/support/request"
import { among, PAGING, readPage, shapeOf, staffList } from "../../../api/support/staff-lists"
import type { PriceRow } from "../../../platform/amounts/prices"
import { selectList } from "../../../platform/database/records/shapes"
import { byRank } from "../../../repositories/support/ranks"
import { showOwnPrices } from "../../../services/support/variants"
import { RELATIONS } from "../product-sql"
import { STANDS_IN_FOR } from "../services/fast-path"

const EXPANDED = RELATIONS.filter((name) => name !== "profiles")

const schema = z
  .object({
    ...PAGING,
    fields: z.lazy(() => among(defaultAdminProductFields.filter((name) => name !== "profile_id"))),
    expand: among(EXPANDED),
    is_giftcard: z.enum(["true", "false"]).optional(),
    status: z.array(z.enum(["draft", "proposed", "published", "rejected"])).optional(),
  })
  .strict()

interface Row {
  variants?: { id: string; variant_rank: number | null; prices?: PriceRow[] }[]
}

/** `GET /admin/products`, as the dashboard asks for it. */
export const staffProducts = staffList(STANDS_IN_FOR, async (req, storeId) => {
  const query = schema.safeParse(req.query).data
  if (!query) return undefined
  const { fields, expand, is_giftcard, status, limit, offset } = query
  const manager = managerOf(req)
  const shape = { fields: [...fields, "id", "created_at"], relations: shapeOf(expand) }
  const { rows, count } = await readPage<Row>(manager, {
    table: "product",
    selectList: selectList(manager.connection.getMetadata("Product"), "it", shape),
    where:
      "store_id = $1 AND deleted_at IS NULL AND is_giftcard = coalesce($2, is_giftcard) AND ($3::text[] IS NULL OR status::text = ANY($3))",
    order: "created_at DESC, id DESC",
    ...{ values: [storeId, is_giftcard, status], limit, offset },
  })
  for (const { variants = [] } of rows) {
    variants.sort(byRank)
    for (const variant of variants) showOwnPrices(variant)
  }
  return { products: rows, count, offset, limit }
})

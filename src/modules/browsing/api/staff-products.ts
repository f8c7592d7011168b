import { defaultAdminProductFields, ProductStatus } from "@medusajs/medusa"
import { ArrayNotEmpty, IsArray, IsEnum } from "class-validator"
import { isIntercepted } from "../../../api/middlewares/filter-response"
import { managerOf, resolve } from "../../../api/support/request"
import { readPage, staffList } from "../../../api/support/staff-lists"
import { IfGiven } from "../../../api/validators/decorators"
import { Among, coveredQuery, Flag, PageQuery } from "../../../api/validators/fast-path"
import { findPage } from "../../../platform/database/pages"
import type { PriceRow } from "../../../selling/prices"
import { currentBudget } from "../../../platform/fairness/request-budget"
import { byRank } from "../../../repositories/support/ranks"
import { showOwnPrices } from "../../../services/support/variants"
import { productTags } from "../cache-tags"
import { Page } from "../page"
import { RELATIONS } from "../product-sql"
import { BYPASSED } from "../services/fast-path"
import PageCacheService from "../services/page-cache"
import { sendPage } from "./send-page"

const EXPANDED = RELATIONS.filter((name) => name !== "profiles")

const coveredFields = (): string[] =>
  defaultAdminProductFields.filter((name) => name !== "profile_id")

class Query extends PageQuery {
  @Among(coveredFields) @ArrayNotEmpty() fields!: string[]
  @Among(() => EXPANDED) @ArrayNotEmpty() expand!: string[]
  @Flag() is_giftcard?: boolean
  @IfGiven() @IsArray() @IsEnum(ProductStatus, { each: true }) status?: ProductStatus[]
}

interface Row {
  variants?: { id: string; variant_rank: number | null; prices?: PriceRow[] }[]
}

/**
 * The fast path of `GET /admin/products`, for the queries that the dashboard sends. The ids on the
 * page are queried on every request. The serialized products come from the page cache, unless a
 * middleware or a response filter may change the answer.
 */
export const staffProducts = staffList(BYPASSED, async (req, storeId, res) => {
  const query = coveredQuery(Query, req.query)
  if (!query) return undefined
  const { fields, expand, is_giftcard, status, limit, offset } = query
  const manager = managerOf(req)
  const { ids, count } = await findPage(manager, "product", {
    where:
      "store_id = $1 AND deleted_at IS NULL AND is_giftcard = coalesce($2, is_giftcard) AND ($3::text[] IS NULL OR status::text = ANY($3))",
    order: "created_at DESC, id DESC",
    values: [storeId, is_giftcard, status],
    limit,
    offset,
  })
  const load = async (): Promise<object> => {
    const products = await readPage<Row>(manager, ids, { entity: "Product", fields, expand })
    for (const { variants = [] } of products) {
      variants.sort(byRank)
      for (const variant of variants) showOwnPrices(variant)
    }
    return { products, count, offset, limit }
  }
  const hasCustomFields = fields.includes("custom_fields") || expand.includes("store")
  if (hasCustomFields || isIntercepted(res) || currentBudget()?.omission) return load()

  const served = await resolve(req, PageCacheService).retrieve(
    ["staff", storeId, query, ids, count],
    async () => new Page(JSON.stringify(await load()), productTags(ids), Infinity),
  )
  if (served) sendPage(req, res, served)
  return served && res
})

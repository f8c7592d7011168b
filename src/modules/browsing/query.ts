import { defaultStoreProductsFields } from "@medusajs/medusa"
import { ArrayNotEmpty, IsIn } from "class-validator"
import { IfGiven } from "../../api/validators/decorators"
import { Among, Flag, List, Text, TextOrList, Whole } from "../../api/validators/fast-path"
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

/** The query parameters of `GET /store/products/:id` that the fast path supports. */
export class ProductQuery {
  @Text() region_id?: string
  @Text() currency_code?: string
  @Text() cart_id?: string
  @IfGiven() @Among(() => defaultStoreProductsFields) @ArrayNotEmpty() fields?: string[]
  @IfGiven() @Among(() => RELATIONS) expand?: string[]
}

/** The query parameters of `GET /store/products` that the fast path supports. */
export class ListQuery extends ProductQuery {
  @TextOrList() store_id?: string[]
  @TextOrList() id?: string[]
  @Text() handle?: string
  @Text() q?: string
  @Flag() is_giftcard?: boolean
  @List() collection_id?: string[]
  @List() type_id?: string[]
  @List() tags?: string[]
  @List() category_id?: string[]
  @Flag() include_category_children?: boolean
  @List() sales_channel_id?: string[]
  @Whole() limit = 100
  @Whole() offset = 0
  @IsIn(SORTABLE.flatMap((field) => [field, `-${field}`])) order = "-created_at"
}

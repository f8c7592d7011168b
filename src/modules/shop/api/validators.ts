import { IsIn, Matches } from "class-validator"
import { OptionalId, OptionalText, OptionalTime } from "../../../api/validators/decorators"

export class AdminPostFeaturesFeatureReq {
  @OptionalText() title?: string | null
  @OptionalText(1000) text?: string | null
  @OptionalText(2000)
  @Matches(/^https?:\/\/\S+$/, { message: "picture must be an upload's address" })
  picture?: string | null
  @OptionalText(2000)
  @Matches(/^\/(?![/\\])\S*$/, { message: "link must be a path in the shop, such as /stores" })
  link?: string | null
  @OptionalTime() starts_at?: Date | null
  @OptionalTime() ends_at?: Date | null
}

export class AdminPostFeaturesReq extends AdminPostFeaturesFeatureReq {
  @IsIn(["product", "store", "banner"]) kind!: "product" | "store" | "banner"
  @OptionalId() product_id?: string
  @OptionalId() featured_store_id?: string
}

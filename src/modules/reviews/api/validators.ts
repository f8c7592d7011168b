import { Type } from "class-transformer"
import { IsIn, IsInt, IsOptional, IsString, Max, Min, ValidateIf } from "class-validator"
import { IfGiven, OptionalIds, OptionalText, Words } from "../../../api/validators/decorators"
import { PageParams } from "../../../api/validators/paging"

type Ids = string | string[]

export class StoreGetReviewsParams extends PageParams {
  @OptionalIds() product_id?: Ids
  @OptionalIds() store_id?: Ids
  @IsOptional() @Type(() => Number) @IsInt() @Min(1) @Max(5) rating?: number
}

export class AdminGetReviewsParams extends StoreGetReviewsParams {
  @IsOptional() @IsIn(["published", "hidden"]) status?: string
}

export class StorePostReviewsReq {
  @IsString() product_id!: string
  @IsInt() @Min(1) @Max(5) rating!: number
  @OptionalText(5000) text?: string
  /** A guest sends this with the order's `token`, instead of signing in. */
  @IfGiven() @Words(255) order_id?: string
}

export class AdminPostReviewReplyReq {
  @ValidateIf((_, value) => value !== null) @Words(5000) reply!: string | null
}

export class AdminPostReviewHideReq {
  @OptionalText(1000) reason?: string
}

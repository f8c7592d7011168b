import { Transform, Type } from "class-transformer"
import {
  ArrayMaxSize,
  IsArray,
  IsBoolean,
  IsIn,
  IsInt,
  IsString,
  Matches,
  Max,
  Min,
  ValidateIf,
  ValidateNested,
} from "class-validator"
import { LIMITS } from "../../platform/settings/limits"
import { OFFER_SORTS, type OfferSort } from "../../types/offers"
import { IfGiven, OptionalIds, OptionalText, Words } from "./decorators"

export class PriceReq {
  @ValidateIf(({ region_id }) => !region_id)
  @Matches(/^[a-z]{3}$/, { message: "a price needs a region_id, or a lower-case currency_code" })
  currency_code?: string
  @IfGiven() @IsString() region_id?: string
  @ValidateIf((_, value) => value !== null) @IsInt() @Min(0) amount!: number | null
}

export class PriceChangeReq extends PriceReq {
  @IfGiven() @Words(255) price_list_id?: string
}

class OfferChangeReq {
  @IsString() id!: string
  @IfGiven() @IsInt() @Min(-LIMITS.integer) @Max(LIMITS.integer) inventory_change?: number
  @IfGiven()
  @IsArray()
  @ArrayMaxSize(200)
  @ValidateNested({ each: true })
  @Type(() => PriceChangeReq)
  prices?: PriceChangeReq[]
}

export class AdminPostVariantsBulkReq {
  @IsArray()
  @ArrayMaxSize(200)
  @ValidateNested({ each: true })
  @Type(() => OfferChangeReq)
  variants!: OfferChangeReq[]
}

export class AdminGetProductOffersParams {
  @OptionalIds() id?: string | string[]
  @OptionalText(LIMITS.searchCharacters) q?: string
  @OptionalText() price_list_id?: string
  @IfGiven() @Transform(({ value }) => value === "true") @IsBoolean() only_listed?: boolean
  @IsIn(OFFER_SORTS) sort: OfferSort = "title"
  @Type(() => Number) @IsInt() @Max(100) limit = 20
  @Type(() => Number) @IsInt() offset = 0
}

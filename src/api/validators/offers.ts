import { Type } from "class-transformer"
import {
  ArrayMaxSize,
  IsArray,
  IsInt,
  IsString,
  Matches,
  Max,
  Min,
  ValidateIf,
  ValidateNested,
} from "class-validator"
import { LIMITS } from "../../platform/settings/limits"
import { IfGiven } from "./decorators"

class PriceChangeReq {
  @ValidateIf(({ region_id }) => !region_id)
  @Matches(/^[a-z]{3}$/, { message: "a price needs a region_id, or a lower-case currency_code" })
  currency_code?: string
  @IfGiven() @IsString() region_id?: string
  @ValidateIf((_, value) => value !== null) @IsInt() @Min(0) amount!: number | null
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

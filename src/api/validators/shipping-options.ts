import { Type } from "class-transformer"
import {
  ArrayMaxSize,
  IsArray,
  IsBooleanString,
  IsInt,
  IsNumber,
  IsObject,
  IsOptional,
  IsPositive,
  IsString,
  Max,
  Min,
  ValidateNested,
} from "class-validator"
import { LIMITS } from "../../platform/settings/limits"
import { MAX_WEIGHT_BANDS } from "../../types/shipping"
import { all, OptionalText } from "./decorators"

class WeightBandReq {
  @IsOptional() @IsNumber() @IsPositive() @Max(LIMITS.integer) max_weight?: number | null
  @IsInt() @Min(0) @Max(LIMITS.integer) amount!: number
}

export const WeightBands = (): PropertyDecorator =>
  all(
    IsOptional(),
    IsArray(),
    ArrayMaxSize(MAX_WEIGHT_BANDS),
    IsObject({ each: true }),
    ValidateNested({ each: true }),
    Type(() => WeightBandReq),
  )

export class StoreGetOptionsParams {
  @IsOptional() @IsString() product_ids?: string
  @OptionalText() profile_id?: string
  @OptionalText() region_id?: string
  @IsOptional() @IsBooleanString() is_return?: string
}

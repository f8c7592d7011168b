import { PriceListStatus } from "@medusajs/medusa"
import { Type } from "class-transformer"
import {
  ArrayMaxSize,
  IsArray,
  IsEnum,
  IsInt,
  IsNumber,
  IsOptional,
  IsString,
  Max,
  Min,
  ValidateNested,
} from "class-validator"
import { LIMITS } from "../../platform/settings/limits"
import { all, IfGiven, OptionalText, OptionalTime, Words } from "./decorators"
import { PriceReq } from "./offers"

const ProductIds = (): PropertyDecorator =>
  all(IfGiven(), IsArray(), ArrayMaxSize(1000), IsString({ each: true }))

class SalePriceReq extends PriceReq {
  @Words(255) variant_id!: string
}

class SaleReq {
  @IfGiven() @IsEnum(PriceListStatus) status?: PriceListStatus
  @OptionalTime() starts_at?: Date | null
  @OptionalTime() ends_at?: Date | null
  @IsOptional() @IsNumber() @Min(0.01) @Max(99.99) percentage?: number | null
  @ProductIds() product_ids?: string[]
  @ProductIds() removed_product_ids?: string[]
  @IfGiven()
  @IsArray()
  @ArrayMaxSize(5000)
  @ValidateNested({ each: true })
  @Type(() => SalePriceReq)
  prices?: SalePriceReq[]
}

export class AdminPostSalesReq extends SaleReq {
  @Words(LIMITS.shortText) name!: string
}

export class AdminPostSalesSaleReq extends SaleReq {
  @IfGiven() @Words(LIMITS.shortText) name?: string
}

export class AdminGetSalesParams {
  @OptionalText(LIMITS.searchCharacters) q?: string
  @OptionalText() store_id?: string
  @Type(() => Number) @IsInt() @Max(100) limit = 20
  @Type(() => Number) @IsInt() offset = 0
}

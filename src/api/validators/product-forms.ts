import { Type } from "class-transformer"
import {
  ArrayMaxSize,
  IsArray,
  IsBoolean,
  IsInt,
  IsObject,
  IsOptional,
  IsString,
  Matches,
  Max,
  Min,
  ValidateNested,
} from "class-validator"
import { LIMITS } from "../../platform/settings/limits"
import { GRID_LIMITS } from "../../types/product-form"
import { all, IfGiven, OptionalText, Words } from "./decorators"
import { PriceChangeReq } from "./offers"

const ListOf = (type: new () => object, max: number): PropertyDecorator =>
  all(
    IsArray(),
    ArrayMaxSize(max),
    ValidateNested({ each: true }),
    Type(() => type),
  )

const Code = (): PropertyDecorator => all(IsOptional(), Words(LIMITS.shortText))
const Measure = (): PropertyDecorator => all(IsOptional(), IsInt(), Min(0))

class GridOptionReq {
  @IfGiven() @Matches(/^opt_/) id?: string
  @Words(LIMITS.shortText) title!: string
}

class GridVariantReq {
  @IfGiven() @Matches(/^variant_/) id?: string
  @IfGiven()
  @IsArray()
  @ArrayMaxSize(GRID_LIMITS.options)
  @Matches(/\S/, { each: true })
  values?: string[]
  @Code() title?: string | null
  @Code() sku?: string | null
  @Code() barcode?: string | null
  @Code() ean?: string | null
  @Code() upc?: string | null
  @OptionalText(LIMITS.longText) thumbnail?: string | null
  @Measure() weight?: number | null
  @Measure() length?: number | null
  @Measure() width?: number | null
  @Measure() height?: number | null
  @Code() material?: string | null
  @Code() origin_country?: string | null
  @Code() hs_code?: string | null
  @IfGiven() @IsBoolean() manage_inventory?: boolean
  @IfGiven() @IsBoolean() allow_backorder?: boolean
  @IfGiven() @IsInt() @Min(-LIMITS.integer) @Max(LIMITS.integer) inventory_change?: number
  @IfGiven() @ListOf(PriceChangeReq, 200) prices?: PriceChangeReq[]
}

class GridReq {
  @IfGiven() @ListOf(GridOptionReq, GRID_LIMITS.options) options?: GridOptionReq[]
  @IfGiven() @IsString() seen_structure?: string
  @IfGiven() @IsArray() @IsString({ each: true }) seen_images?: string[]
  @ListOf(GridVariantReq, GRID_LIMITS.variants) variants!: GridVariantReq[]
}

/** The body also takes the fields of Medusa's product routes, except `options` and `variants`. */
export class AdminPostProductFormsReq {
  @IsObject() @ValidateNested() @Type(() => GridReq) grid!: GridReq
}

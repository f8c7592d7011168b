import { Transform, Type } from "class-transformer"
import {
  ArrayUnique,
  IsArray,
  IsBoolean,
  IsIn,
  IsInt,
  IsNumber,
  IsObject,
  IsOptional,
  IsString,
  Max,
  Min,
} from "class-validator"
import { all, OptionalIds, OptionalText } from "../../../api/validators/decorators"
import { LIMITS } from "../../../platform/settings/limits"
import { FACET_NAMES, ORDERS, type Facet } from "../search/search-sql"

const Ids = (): PropertyDecorator =>
  all(
    OptionalIds(),
    Transform(({ value }) =>
      [value].flat().flatMap((id) => (typeof id === "string" ? id.split(",") : id)),
    ),
  )

const Amount = (): PropertyDecorator =>
  all(
    IsOptional(),
    Type(() => Number),
    IsInt(),
    Min(0),
    Max(LIMITS.integer),
  )

export class StoreGetSearchParams {
  @OptionalText(LIMITS.searchCharacters) q?: string
  @IsOptional() @IsString() region_id?: string
  @IsOptional() @IsString() cart_id?: string
  @Ids() sales_channel_id?: string[]
  @Ids() id?: string[]
  @Ids() store_id?: string[]
  @Ids() category_id?: string[]
  @Ids() collection_id?: string[]
  @Ids() tags?: string[]
  @Amount() price_min?: number
  @Amount() price_max?: number

  @IsOptional()
  @Transform(({ value }) => (["true", "false"].includes(value) ? value === "true" : value))
  @IsBoolean()
  in_stock?: boolean

  @IsOptional() @Type(() => Number) @IsNumber() @Min(0) @Max(5) rating_min?: number
  @IsOptional() @IsObject() custom_fields?: object

  @IsOptional()
  @Transform(({ value }) => (typeof value === "string" ? value.split(",").filter(Boolean) : value))
  @IsArray()
  @ArrayUnique()
  @IsIn(FACET_NAMES, { each: true })
  facets?: Facet[]

  @IsOptional() @IsIn(ORDERS) order?: (typeof ORDERS)[number]
  @Type(() => Number) @IsInt() @Min(1) @Max(LIMITS.pageSize) limit = 24
  @Type(() => Number) @IsInt() @Min(0) @Max(LIMITS.integer) offset = 0
}

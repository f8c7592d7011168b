import { Type } from "class-transformer"
import { IsDate, IsInt, IsString, IsTimeZone, Length, Max, Min } from "class-validator"

export class PageParams {
  @Type(() => Number) @IsInt() @Min(1) @Max(1000) limit = 50
  @Type(() => Number) @IsInt() @Min(0) @Max(1_000_000) offset = 0
}

export class StoreParams {
  @IsString() store_id: string
}

export class PlaceReq {
  @Length(1, 100) name: string
  @Length(1, 500) address: string
  @IsString() @IsTimeZone() time_zone: string
}

export class CapacityReq {
  @IsInt() @Min(0) @Max(100_000) capacity: number
}

export class SlotReq extends CapacityReq {
  @IsString() place_id: string
  @Type(() => Date) @IsDate() starts_at: Date
  @Type(() => Date) @IsDate() ends_at: Date
}

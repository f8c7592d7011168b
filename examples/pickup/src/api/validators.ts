import { Type } from "class-transformer"
import { IsInt, IsString, IsTimeZone, Length, Matches, Max, MaxDate, Min } from "class-validator"

const LATEST = new Date("2200-01-01")

export class PageParams {
  @Type(() => Number) @IsInt() @Min(1) @Max(1000) limit = 50
  @Type(() => Number) @IsInt() @Min(0) @Max(1_000_000) offset = 0
}

export class StoreParams {
  @IsString() store_id: string
}

export class PlaceReq {
  @Length(1, 100) @Matches(/\S/) name: string
  @Length(1, 500) @Matches(/\S/) address: string
  @IsString() @IsTimeZone() time_zone: string
}

export class CapacityReq {
  @IsInt() @Min(0) @Max(100_000) capacity: number
}

export class SlotReq extends CapacityReq {
  @IsString() place_id: string
  @Type(() => Date) @MaxDate(LATEST) starts_at: Date
  @Type(() => Date) @MaxDate(LATEST) ends_at: Date
}

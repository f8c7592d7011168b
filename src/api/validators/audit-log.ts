import { Type } from "class-transformer"
import { IsObject, ValidateNested } from "class-validator"
import { IfGiven, OptionalIds, OptionalText, OptionalTime } from "./decorators"
import { PageParams } from "./paging"

class TimeRange {
  @OptionalTime() gt?: Date
  @OptionalTime() gte?: Date
  @OptionalTime() lt?: Date
  @OptionalTime() lte?: Date
}

export class AdminGetAuditLogParams extends PageParams {
  /** A part of the user's email address. */
  @OptionalText() q?: string
  @IfGiven() @IsObject() @ValidateNested() @Type(() => TimeRange) created_at?: TimeRange
  @OptionalIds() store_id?: string | string[]
  @OptionalIds() user_id?: string | string[]
  @OptionalIds() resource_type?: string | string[]
  @OptionalIds() resource_id?: string | string[]
}

import { Type } from "class-transformer"
import { IsInt, IsNumber, IsObject, IsOptional, Max, Min, ValidateNested } from "class-validator"
import { all, IfGiven } from "../../../api/validators/decorators"
import { PageParams } from "../../../api/validators/paging"

/** Null removes the limit. */
const Limit = (max: number): PropertyDecorator => all(IsOptional(), IsNumber(), Min(0), Max(max))

class PerformanceLimits {
  @Limit(1) late?: number | null
  @Limit(1) canceled?: number | null
  @Limit(1) cases?: number | null
  @Limit(1) tracked?: number | null
  @Limit(1000) answer_hours?: number | null
  @Limit(5) rating?: number | null
}

export class AdminPostPerformanceSettingsReq {
  @IfGiven() @IsObject() @ValidateNested() @Type(() => PerformanceLimits) limits?: PerformanceLimits
  /** With 0, passing a limit only warns the store. */
  @IfGiven() @IsInt() @Min(0) @Max(180) extra_hold_days?: number
  /** Null turns automatic cancellation off. */
  @IsOptional() @IsInt() @Min(1) @Max(60) cancel_overdue_days?: number | null
}

export class AdminGetPerformanceParams extends PageParams {}

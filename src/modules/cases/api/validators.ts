import { IsIn, IsInt, IsOptional, Max, Min } from "class-validator"
import { IfGiven, OptionalId, OptionalText } from "../../../api/validators/decorators"
import { PageParams } from "../../../api/validators/paging"
import { CASE_REASONS, CASE_STATUSES, type Case, type CaseStatus } from "../../../types/cases"
import { StorePostMessagesReq } from "../../messages/api/validators"

export class StorePostCasesReq extends StorePostMessagesReq {
  @IsIn(CASE_REASONS) reason!: Case["reason"]
}

export class AdminGetCasesParams extends PageParams {
  @IsOptional() @IsIn(CASE_STATUSES, { each: true }) status?: CaseStatus | CaseStatus[]
  @OptionalId() store_id?: string
  /** A store order, or a purchase. */
  @OptionalId() order_id?: string
}

export class AdminPostCasesCaseResolveReq {
  /** In minor units. Without it, the case is decided for the store. */
  @IfGiven() @IsInt() @Min(0) refund?: number
  /** The shopper and the store both read the note. */
  @OptionalText(5000) note?: string | null
}

export class AdminPostCaseSettingsReq {
  @IsInt() @Min(1) @Max(365) days!: number
}

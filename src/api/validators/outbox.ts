import { Transform, Type } from "class-transformer"
import { IsBoolean, IsIn, IsInt, IsOptional } from "class-validator"
import { JOB_STATES, type JobState } from "../../types/outbox"
import { OptionalId } from "./decorators"

/**
 * The guards have already checked the ranges of `limit` and `offset`. This list cannot be sorted.
 */
export class AdminGetOutboxJobsParams {
  @Type(() => Number) @IsInt() limit = 50
  @Type(() => Number) @IsInt() offset = 0
  @OptionalId() type?: string
  @IsOptional() @IsIn(JOB_STATES) state?: JobState
  @IsOptional()
  @Transform(({ value }) => (["true", "false"].includes(value) ? value === "true" : value))
  @IsBoolean()
  is_stuck?: boolean
}

export class AdminPostOutboxJobsRetryReq {
  @OptionalId() type?: string
}

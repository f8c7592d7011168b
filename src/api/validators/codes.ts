import { Type } from "class-transformer"
import {
  ArrayMaxSize,
  ArrayNotEmpty,
  ArrayUnique,
  IsArray,
  IsBoolean,
  IsIn,
  IsInt,
  IsObject,
  IsOptional,
  IsString,
  Max,
  Min,
  ValidateNested,
} from "class-validator"
import { LIMITS } from "../../platform/settings/limits"
import {
  CODE_TYPES,
  CONDITION_OPERATORS,
  CONDITION_TYPES,
  type Code,
  type CodeType,
  type ConditionChange,
  type ConditionType,
} from "../../types/codes"
import { all, IfGiven, OptionalText, OptionalTime, Words } from "./decorators"

const Ids = (): PropertyDecorator => all(IsArray(), ArrayMaxSize(1000), IsString({ each: true }))

const RegionIds = (): PropertyDecorator => all(Ids(), ArrayNotEmpty(), ArrayUnique())

const WholeNumber = (min: number): PropertyDecorator => all(IsInt(), Min(min), Max(LIMITS.integer))

class ConditionReq implements ConditionChange {
  @IsIn(CONDITION_TYPES) type!: ConditionType
  @IsIn(CONDITION_OPERATORS) operator!: ConditionChange["operator"]
  @IfGiven() @Ids() added_ids?: string[]
  @IfGiven() @Ids() removed_ids?: string[]
  @IfGiven() @IsBoolean() is_removed?: boolean
}

class CodeReq {
  @OptionalText(LIMITS.shortText) description?: string | null
  @IfGiven() @WholeNumber(0) value?: number
  @IfGiven() @IsIn(["total", "item"]) allocation?: Code["allocation"]
  @IsOptional() @WholeNumber(0) max_amount?: number | null
  @IsOptional() @WholeNumber(1) usage_limit?: number | null
  @OptionalTime() starts_at?: Date | null
  @OptionalTime() ends_at?: Date | null
  @IfGiven() @IsBoolean() is_disabled?: boolean
  @IfGiven()
  @IsArray()
  @ArrayMaxSize(CONDITION_TYPES.length * CONDITION_OPERATORS.length)
  @IsObject({ each: true })
  @ValidateNested({ each: true })
  @Type(() => ConditionReq)
  conditions?: ConditionReq[]
}

export class AdminPostCodesReq extends CodeReq {
  @Words(255) code!: string
  @IsIn(CODE_TYPES) type!: CodeType
  @RegionIds() region_ids!: string[]
}

export class AdminPostCodesCodeReq extends CodeReq {
  @IfGiven() @Words(255) code?: string
  @IfGiven() @IsIn(CODE_TYPES) type?: CodeType
  @IfGiven() @RegionIds() region_ids?: string[]
}

export class AdminGetCodesParams {
  @OptionalText(LIMITS.searchCharacters) q?: string
  @OptionalText() store_id?: string
  @Type(() => Number) @IsInt() @Max(100) limit = 20
  @Type(() => Number) @IsInt() offset = 0
}

import { Type } from "class-transformer"
import {
  ArrayMaxSize,
  IsArray,
  IsBoolean,
  IsDate,
  IsIn,
  IsInt,
  IsNumber,
  IsObject,
  IsOptional,
  IsString,
  Matches,
  Max,
  Min,
  NotEquals,
  ValidateBy,
  ValidateIf,
  ValidateNested,
} from "class-validator"
import { LIMITS } from "../../../platform/settings/limits"
import { FILE_FORMATS, type FileFormat } from "../../../types/imports"
import { ENTRY_TYPES, PAYOUT_STATUSES, type BankAccount, type FixedFee } from "../../../types/money"
import {
  IfGiven,
  OptionalId,
  OptionalIds,
  OptionalText,
  Words,
  all,
} from "../../../api/validators/decorators"
import { PageParams } from "../../../api/validators/paging"

type Ids = string | string[]

const Rate = (): PropertyDecorator =>
  all(
    IsNumber({ maxDecimalPlaces: 4 }, { message: "rate must be a number with at most 4 decimals" }),
    Min(0),
    Max(100),
  )

/** A day stays a text, because its start depends on the store's time zone. */
const OptionalDayOrTime = (): PropertyDecorator =>
  all(
    IsOptional(),
    ValidateBy(
      {
        name: "isDayOrTime",
        validator: {
          validate: (text) =>
            typeof text === "string" &&
            /^\d{4}-\d\d-\d\d/.test(text) &&
            !Number.isNaN(Date.parse(text)),
        },
      },
      { message: "$property must be a date such as 2026-12-31" },
    ),
  )

/** Names a store. Staff may leave `store_id` out, to mean their own store. */
export class StoreChoice {
  @IfGiven() @Words(255) store_id?: string
}

export class AdminGetPayoutAccountParams extends StoreChoice {
  @IfGiven() @IsIn(["true", "false"]) refresh?: string
}

export class AdminGetOverviewParams extends StoreChoice {
  @Type(() => Number) @IsInt() @Min(1) @Max(LIMITS.overviewDays) days = 30
}

class FixedFeeReq implements FixedFee {
  @IsString() currency_code!: string
  @IsInt() amount!: number
}

class CommissionScope {
  @IfGiven()
  @IsArray()
  @ArrayMaxSize(200)
  @ValidateNested({ each: true })
  @Type(() => FixedFeeReq)
  fixed_fees?: FixedFeeReq[]

  @IfGiven() @IsBoolean() includes_shipping?: boolean

  @OptionalId() store_id?: string | null
  @OptionalId() product_id?: string | null
  @OptionalId() category_id?: string | null
  @OptionalId() collection_id?: string | null
  @OptionalId() type_id?: string | null
}

export class AdminPostCommissionRulesReq extends CommissionScope {
  @Rate() rate!: number
}

export class AdminPostCommissionRulesRuleReq extends CommissionScope {
  @IfGiven() @Rate() rate?: number
}

export class AdminGetCommissionRulesParams extends PageParams {
  @OptionalIds() store_id?: Ids
  @OptionalIds() product_id?: Ids
}

export class AdminGetLedgerParams extends PageParams {
  @OptionalIds() store_id?: Ids
  @OptionalIds() order_id?: Ids
  @OptionalIds() payout_id?: Ids
  @OptionalIds() currency_code?: Ids
  @IsOptional() @IsIn(ENTRY_TYPES, { each: true }) type?: Ids
}

export class FileChoice extends StoreChoice {
  @IsOptional() @IsIn(FILE_FORMATS) format?: FileFormat
}

export class AdminGetStatementParams extends FileChoice {
  @OptionalDayOrTime() from?: string
  @OptionalDayOrTime() to?: string
}

export class AdminPostAdjustmentsReq {
  @Words(255) store_id!: string
  @IsInt() @NotEquals(0) amount!: number
  @IsString() currency_code!: string
  @Words(1000) reason!: string
}

export class AdminGetPayoutsParams extends PageParams {
  @OptionalIds() store_id?: Ids
  @OptionalIds() currency_code?: Ids
  @IsOptional() @IsIn(PAYOUT_STATUSES, { each: true }) status?: Ids
}

export class AdminPostPayoutPaidReq {
  @Words(255) reference!: string
  /** Refuses a payout that is held, or has no account to pay to. */
  @IfGiven() @IsBoolean() only_if_payable?: boolean
}

export class AdminPostPayoutFailedReq {
  @Words(1000) reason!: string
}

export class AdminPostPayoutReverseReq {
  @IfGiven() @IsInt() @Min(1) amount?: number
}

class BankAccountReq implements BankAccount {
  @Words(140) holder!: string
  @Words(50) number!: string
  @OptionalText(50) bank_code?: string
}

export class AdminPostPayoutAccountReq extends StoreChoice {
  @ValidateIf((_, value) => value !== null)
  @IsObject()
  @ValidateNested()
  @Type(() => BankAccountReq)
  bank_account!: BankAccountReq | null
}

export class AdminPostPayoutAccountConfirmReq extends StoreChoice {
  @IfGiven() @Type(() => Date) @IsDate() waits_until?: Date
}

export class AdminPostStripeAccountReq extends StoreChoice {}

export class AdminPostOnboardingLinkReq extends StoreChoice {
  @IfGiven()
  @Matches(/^[A-Za-z]{2}$/, { message: "country must be a two-letter code" })
  country?: string
}

export class AdminGetReportParams extends FileChoice {
  @IfGiven()
  @Matches(/^[2-9]\d{3}-(0[1-9]|1[0-2])$/, { message: "month must look like 2026-12" })
  month?: string
}

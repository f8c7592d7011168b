import { Transform } from "class-transformer"
import {
  IsBoolean,
  IsEmail,
  IsIn,
  IsInt,
  IsISO31661Alpha2,
  IsObject,
  IsOptional,
  IsString,
  Matches,
  Max,
  MaxLength,
  Min,
  ValidateBy,
} from "class-validator"
import { isTimeZone } from "../../platform/language/calendar"
import { canonicalLocale, isLanguage } from "../../platform/language/locales"
import { STORE_STATUSES, type StoreStatus } from "../../types/store"
import { all, IfGiven, OptionalIds, OptionalText, OptionalTime } from "./decorators"
import { PageParams } from "./paging"

export const StoreName = (): PropertyDecorator =>
  all(IsString(), MaxLength(100), Matches(/\S/, { message: "name must not be empty" }))

export const StoreHandle = (): PropertyDecorator =>
  all(
    IfGiven(),
    MaxLength(100),
    Matches(/^[a-z0-9]+(-[a-z0-9]+)*$/, {
      message: "handle must be lower-case letters and digits, with single hyphens between",
    }),
  )

export const StoreDescription = (): PropertyDecorator => OptionalText(5000)

export const StoreLogo = (): PropertyDecorator =>
  all(
    OptionalText(2000),
    Matches(/^https?:\/\/\S+$/, { message: "logo must be an http:// or https:// address" }),
  )

/** Null returns to the default: the marketplace's zone for a store, and UTC for the marketplace. */
export const TimeZone = (): PropertyDecorator =>
  all(
    IsOptional(),
    ValidateBy(
      { name: "isTimeZone", validator: { validate: isTimeZone } },
      { message: "time_zone must be an IANA name, such as Europe/Berlin" },
    ),
  )

const standardised = (value: unknown): unknown => canonicalLocale(value) ?? value

function namesLanguage(value: unknown): boolean {
  const locale = canonicalLocale(value)
  return locale !== undefined && isLanguage(locale)
}

/** Accepts a locale, or with `each` a list of locales, and gives each its standard spelling. */
export const Locale = ({ each = false } = {}): PropertyDecorator =>
  all(
    Transform(({ value }) =>
      Array.isArray(value) ? value.map(standardised) : standardised(value),
    ),
    ValidateBy(
      { name: "isLocale", validator: { validate: namesLanguage } },
      { each, message: "$property must name a language by its code, such as de or pt-BR" },
    ),
  )

export class StoreGetStoresParams extends PageParams {
  @OptionalIds() id?: string | string[]
  @OptionalText() q?: string
  @OptionalText() handle?: string
}

export class AdminGetStoresParams extends StoreGetStoresParams {
  @IsOptional() @IsIn(STORE_STATUSES, { each: true }) status?: StoreStatus | StoreStatus[]
}

class LegalDetails {
  @OptionalText() legal_name?: string | null
  @OptionalText(1000) legal_address?: string | null
  @IsOptional()
  @IsISO31661Alpha2()
  @Transform(({ value }) => (typeof value === "string" ? value.toLowerCase() : value))
  country_code?: string | null
  @OptionalText(100) tax_id?: string | null
}

export class StorePostStoresReq extends LegalDetails {
  @IfGiven() @IsBoolean() accepts_terms?: boolean
  @StoreName() name!: string
  @StoreDescription() description?: string
  @IsEmail() email!: string
  @IsString() password!: string
  @OptionalText() first_name?: string
  @OptionalText() last_name?: string
  @IsOptional() @Locale() locale?: string | null
}

export class AdminPostStoresStoreReq extends LegalDetails {
  @IfGiven() @StoreName() name?: string
  @StoreHandle() handle?: string
  @StoreDescription() description?: string | null
  @StoreLogo() logo?: string | null
  @OptionalText(5000) return_policy?: string | null
  @OptionalText(1000) return_address?: string | null
  @IsOptional() @IsInt() @Min(0) @Max(365) processing_days?: number | null
  @OptionalTime() away_until?: Date | null
  @TimeZone() time_zone?: string | null
  @IsOptional() @Locale() locale?: string | null
  @IfGiven() @IsBoolean() is_trusted?: boolean
  /** The values are validated when they are saved. */
  @IfGiven() @IsObject() custom_fields?: object
  @IsOptional() @IsObject() metadata?: Record<string, unknown>
}

export class AdminPostStoresStoreStatusReq {
  @OptionalText(1000) reason?: string
}

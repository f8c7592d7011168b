import {
  ArrayMaxSize,
  ArrayMinSize,
  ArrayUnique,
  IsArray,
  IsBoolean,
  IsEmail,
  IsOptional,
  Matches,
} from "class-validator"
import { IfGiven, OptionalText } from "../../../api/validators/decorators"
import {
  Locale,
  StoreDescription,
  StoreLogo,
  StoreName,
  TimeZone,
} from "../../../api/validators/stores"
import { MAX_LOCALES } from "../../../types/marketplace"

const PAGE_LENGTH = 100_000

export class AdminPostMarketplaceReq {
  @IfGiven() @StoreName() name?: string
  @StoreDescription() description?: string | null
  @StoreLogo() logo?: string | null
  @IsOptional()
  @Matches(/^#[0-9a-f]{6}$/i, { message: "accent_color must look like #b4471f" })
  accent_color?: string | null
  @IsOptional() @IsEmail() support_email?: string | null
  @IfGiven() @IsBoolean() asks_legal_details?: boolean
  @IfGiven()
  @IsArray()
  @ArrayMinSize(1)
  @ArrayMaxSize(MAX_LOCALES)
  @ArrayUnique({ message: "locales must not name a language twice" })
  @Locale({ each: true })
  locales?: string[]
  @TimeZone() time_zone?: string | null
  @OptionalText(5000) payment_instructions?: string | null
  @OptionalText(PAGE_LENGTH) terms?: string | null
  @OptionalText(PAGE_LENGTH) privacy?: string | null
  @OptionalText(PAGE_LENGTH) returns?: string | null
}

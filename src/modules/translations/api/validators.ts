import { Type } from "class-transformer"
import {
  IsArray,
  IsObject,
  IsOptional,
  IsString,
  ValidateBy,
  ValidateNested,
} from "class-validator"
import { isObject } from "../../../api/support/json"
import { all } from "../../../api/validators/decorators"

/** The service checks a text's length, for imports too. */
const TranslatedText = (): PropertyDecorator => all(IsOptional(), IsString())

const isTextsByValue = (values: unknown): boolean =>
  isObject(values) &&
  Object.values(values).every((text) => text === null || typeof text === "string")

class OptionTranslationReq {
  /** The option's id, or its original title. */
  @IsString() id!: string
  @TranslatedText() title?: string | null
  /** The translated values, by their originals. */
  @IsOptional()
  @ValidateBy(
    { name: "isTextsByValue", validator: { validate: isTextsByValue } },
    { message: "values must map each original value to a text" },
  )
  values?: Record<string, string | null> | null
}

export class AdminPostProductTranslationReq {
  @TranslatedText() title?: string | null
  @TranslatedText() subtitle?: string | null
  @TranslatedText() description?: string | null
  @IsOptional()
  @IsArray()
  @IsObject({ each: true })
  @ValidateNested({ each: true })
  @Type(() => OptionTranslationReq)
  options?: OptionTranslationReq[] | null
}

export class AdminPostStoreTranslationReq {
  @TranslatedText() description?: string | null
  @TranslatedText() return_policy?: string | null
}

export class AdminPostCategoryTranslationReq {
  @TranslatedText() name?: string | null
  @TranslatedText() description?: string | null
}

export class AdminPostShippingOptionTranslationReq {
  @TranslatedText() name?: string | null
}

export class AdminPostFeatureTranslationReq {
  @TranslatedText() title?: string | null
  @TranslatedText() text?: string | null
}

export class AdminPostMarketplaceTranslationReq {
  @TranslatedText() description?: string | null
  @TranslatedText() payment_instructions?: string | null
  @TranslatedText() terms?: string | null
  @TranslatedText() privacy?: string | null
  @TranslatedText() returns?: string | null
}

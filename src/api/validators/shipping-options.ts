import { IsBooleanString, IsOptional, IsString } from "class-validator"
import { OptionalText } from "./decorators"

export class StoreGetOptionsParams {
  @IsOptional() @IsString() product_ids?: string
  @OptionalText() profile_id?: string
  @OptionalText() region_id?: string
  @IsOptional() @IsBooleanString() is_return?: string
}

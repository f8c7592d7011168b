import { Type } from "class-transformer"
import {
  ArrayNotEmpty,
  IsBoolean,
  IsInt,
  IsOptional,
  IsString,
  Matches,
  Min,
  ValidateNested,
} from "class-validator"
import {
  IfGiven,
  OptionalId,
  OptionalIds,
  OptionalText,
  Words,
} from "../../../api/validators/decorators"

export class StorePostOrdersOrderCancelReq {
  @OptionalId() store_order_id?: string
}

export class StorePostCartsCartRemovalsDismissReq {
  @Words(255) last_id!: string
}

export class StorePostCustomersCustomerCartReq {
  /** The cart that the shopper filled before they signed in. */
  @OptionalId() cart_id?: string
}

class ShippedUnits {
  @IsString() item_id!: string
  @IsInt() @Min(0) quantity!: number
}

export class AdminPostOrdersOrderShipReq {
  @IfGiven()
  @ArrayNotEmpty()
  @ValidateNested({ each: true })
  @Type(() => ShippedUnits)
  items?: ShippedUnits[]
  @OptionalText(100) carrier?: string
  @OptionalText() tracking_number?: string
  @OptionalText(2000)
  @Matches(/^https?:\/\/\S+$/, { message: "tracking_url must be an http:// or https:// address" })
  tracking_url?: string
  @IsOptional() @IsBoolean() no_notification?: boolean
}

export class AdminGetPaymentStandingsParams {
  @OptionalIds() order_id?: string | string[]
}

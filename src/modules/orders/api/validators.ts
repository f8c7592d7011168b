import { Transform, Type } from "class-transformer"
import {
  ArrayMaxSize,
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
  all,
  IfGiven,
  OptionalId,
  OptionalIds,
  OptionalText,
  Words,
} from "../../../api/validators/decorators"
import { MAX_PACKING_SLIPS } from "../../../types/after-sale"
import type { Units } from "../after-sale/returns"

class LineUnits {
  @IsString() item_id!: string
  @IsInt() @Min(0) quantity!: number
}

const ListOfUnits = (): PropertyDecorator =>
  all(
    ArrayNotEmpty(),
    ValidateNested({ each: true }),
    Type(() => LineUnits),
  )

export class AdminPostOrdersOrderCancelItemsReq {
  @ListOfUnits() items!: LineUnits[]
  /** False keeps the units out of stock. */
  @IfGiven() @IsBoolean() restock?: boolean
}

export class AdminPostCarriersReq {
  @Words(100) name!: string
  /** The address of a parcel's tracking page, with `{number}` in the place of its number. */
  @Words(2000) tracking_url!: string
}

export class StorePostOrdersOrderCancelReq {
  /** The units to cancel, of the purchase's lines or of a store order's. The default is everything. */
  @IfGiven() @ListOfUnits() items?: LineUnits[]
  @OptionalId() store_order_id?: string
}

export class StorePostCartsCartRemovalsDismissReq {
  @Words(255) last_id!: string
}

export class StorePostCustomersCustomerCartReq {
  /** The cart that the shopper filled before they signed in. */
  @OptionalId() cart_id?: string
}

export class AdminPostOrdersOrderShipReq {
  @IfGiven() @ListOfUnits() items?: LineUnits[]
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

export class AdminGetShippingStatesParams {
  @OptionalIds() order_id?: string | string[]
}

export class AdminGetPackingSlipsParams {
  /** A list of ids, or ids with commas between them. */
  @IfGiven()
  @Transform(({ value }) => (typeof value === "string" ? value.split(",") : value))
  @ArrayNotEmpty()
  @ArrayMaxSize(MAX_PACKING_SLIPS)
  @Matches(/\S/, { each: true, message: "order_id must not be empty" })
  order_id?: string[]
}

const QueryAmount = (): PropertyDecorator =>
  all(
    Type(() => Number),
    IsInt(),
    Min(0),
  )

/** Units in a query, such as `item_1:2,item_2:1`. */
const QueryUnits = (): PropertyDecorator =>
  Matches(/^[^:,]+:\d{1,9}(,[^:,]+:\d{1,9})*$/, {
    message: "units must be pairs of a line's id and a quantity, such as item_1:2,item_2:1",
  })

export const unitsIn = (text?: string): Units[] | undefined =>
  text?.split(",").map((pair) => {
    const [item_id, quantity] = pair.split(":")
    return { item_id, quantity: Number(quantity) }
  })

export class AdminGetOrdersOrderRefundPreviewParams {
  @IfGiven() @QueryAmount() amount?: number
}

export class AdminGetOrdersOrderClaimPreviewParams {
  @IfGiven() @QueryUnits() units?: string
}

export class AdminGetReturnsReturnRefundPreviewParams {
  @IfGiven() @QueryUnits() units?: string
  @IfGiven() @QueryAmount() refund?: number
}

import { Transform } from "class-transformer"
import {
  Allow,
  IsArray,
  IsBoolean,
  IsIn,
  IsInt,
  IsOptional,
  IsString,
  Matches,
  Max,
  Min,
} from "class-validator"
import { LIMITS } from "../../platform/settings/limits"
import { QUEUES, type OrderQueue } from "../../types/queues"
import type { WeightBand } from "../../types/shipping"
import { all, IfGiven, OptionalId, OptionalIds } from "./decorators"
import { WeightBands } from "./shipping-options"
import { StoreDescription, StoreHandle, StoreLogo, StoreName } from "./stores"
// Medusa's validators, extended with the fields that Markethall adds. Each class replaces Medusa's
// class of the same name.
import * as Medusa from "@medusajs/medusa"

type Ids = string | string[]

/** An optional amount, which null clears. */
const OptionalAmount = (): PropertyDecorator =>
  all(IsOptional(), IsInt(), Min(0), Max(LIMITS.integer))

export class AdminCreateUserRequest extends Medusa.AdminCreateUserRequest {
  @OptionalId() store_id?: string | null
}

export class AdminGetUsersParams extends Medusa.AdminGetUsersParams {
  @OptionalIds() store_id?: Ids
}

export class AdminPostStoreReq extends Medusa.AdminPostStoreReq {
  @StoreHandle() handle?: string
  @StoreDescription() description?: string | null
  @StoreLogo() logo?: string | null
}

// The decorators are applied by hand. If the class declared `name` again, every request would have
// that property, which would blank the name in the answer.
all(IfGiven(), StoreName())(AdminPostStoreReq.prototype, "name")

export class AdminPostProductsReq extends Medusa.AdminPostProductsReq {
  @OptionalId() store_id?: string | null
}

export class AdminGetProductsParams extends Medusa.AdminGetProductsParams {
  @OptionalIds() store_id?: Ids
}

export class AdminGetOrdersParams extends Medusa.AdminGetOrdersParams {
  @IsOptional() @IsIn(QUEUES) queue?: OrderQueue
  @IsOptional() @IsString() search?: string
  @OptionalIds() parent_order_id?: Ids
  @OptionalIds() store_id?: Ids
}

export class AdminPostReturnsReturnReceiveReq extends Medusa.AdminPostReturnsReturnReceiveReq {
  /** False leaves the goods out of stock, as for goods that came back broken. */
  @IfGiven() @IsBoolean() restock?: boolean
}

export class AdminGetDiscountsParams extends Medusa.AdminGetDiscountsParams {
  @OptionalIds() store_id?: Ids
}

export class AdminPostDiscountsReq extends Medusa.AdminPostDiscountsReq {
  @OptionalAmount() max_amount?: number | null
}

export class AdminPostDiscountsDiscountReq extends Medusa.AdminPostDiscountsDiscountReq {
  @OptionalAmount() max_amount?: number | null
}

export class AdminGetShippingOptionsParams extends Medusa.AdminGetShippingOptionsParams {
  @OptionalIds() store_id?: Ids
}

const Countries = (): PropertyDecorator =>
  all(
    IsOptional(),
    IsArray(),
    Matches(/^[a-z]{2}$/, {
      each: true,
      message: "countries must be lower-case codes, such as de",
    }),
  )

export class AdminPostShippingOptionsReq extends Medusa.AdminPostShippingOptionsReq {
  @Countries() countries?: string[] | null
  @OptionalAmount() further_item_amount?: number | null
  @OptionalAmount() free_above?: number | null
  @WeightBands() weight_bands?: WeightBand[] | null
}

export class AdminPostShippingOptionsOptionReq extends Medusa.AdminPostShippingOptionsOptionReq {
  @Countries() countries?: string[] | null
  @OptionalAmount() further_item_amount?: number | null
  @OptionalAmount() free_above?: number | null
  @WeightBands() weight_bands?: WeightBand[] | null
}

export class AdminGetPriceListPaginationParams extends Medusa.AdminGetPriceListPaginationParams {
  @OptionalIds() store_id?: Ids
}

export class StoreGetProductsParams extends Medusa.StoreGetProductsParams {
  @OptionalIds() override store_id?: Ids
}

export class StoreGetVariantsParams extends Medusa.StoreGetVariantsParams {
  /**
   * Always true. Medusa's route passes this field to the variant service with the other filters.
   */
  @Allow() @Transform(() => true) for_sale = true
}

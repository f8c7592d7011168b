import { Type } from "class-transformer"
import { IsInt } from "class-validator"
import { OptionalIds, Words } from "../../../api/validators/decorators"

/** The guards have already checked the ranges of `limit` and `offset`. */
class ListParams {
  @Type(() => Number) @IsInt() limit = 50
  @Type(() => Number) @IsInt() offset = 0
}

export class StoreGetFavouritesParams extends ListParams {
  @OptionalIds() product_id?: string | string[]
}

export class StorePostFavouritesReq {
  @Words(255) product_id!: string
}

export class StoreGetFollowedStoresParams extends ListParams {
  @OptionalIds() store_id?: string | string[]
}

export class StorePostFollowedStoresReq {
  @Words(255) store_id!: string
}

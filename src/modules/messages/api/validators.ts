import { ArrayMaxSize, IsArray, IsIn, IsOptional, IsString } from "class-validator"
import { IfGiven, OptionalId, Words } from "../../../api/validators/decorators"
import { PageParams } from "../../../api/validators/paging"
import { MAX_PHOTOS } from "../../../types/messages"

export class AdminPostMessagesReq {
  @Words(5000) text!: string
  /** The keys of uploaded photos. */
  @IfGiven() @IsArray() @ArrayMaxSize(MAX_PHOTOS) @IsString({ each: true }) photos?: string[]
}

export class StorePostMessagesReq extends AdminPostMessagesReq {
  @OptionalId() store_order_id?: string
}

export class AdminGetMessagesParams extends PageParams {
  @IsOptional() @IsIn(["true", "false"]) unanswered?: string
}

import { IsIn, IsOptional } from "class-validator"
import { OptionalId, Words } from "../../../api/validators/decorators"
import { PageParams } from "../../../api/validators/paging"

export class AdminPostMessagesReq {
  @Words(5000) text!: string
}

export class StorePostMessagesReq extends AdminPostMessagesReq {
  @OptionalId() store_order_id?: string
}

export class AdminGetMessagesParams extends PageParams {
  @IsOptional() @IsIn(["true", "false"]) unanswered?: string
}

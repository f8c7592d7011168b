import { OptionalId } from "../../../api/validators/decorators"

export class StorePostOrdersOrderCancelReq {
  @OptionalId() store_order_id?: string
}

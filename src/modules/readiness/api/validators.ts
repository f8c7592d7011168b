import { OptionalIds } from "../../../api/validators/decorators"
import { PageParams } from "../../../api/validators/paging"

export class AdminGetReadinessParams extends PageParams {
  @OptionalIds() id?: string | string[]
}

import { OptionalIds } from "./decorators"
import { PageParams } from "./paging"

export class AdminGetAuditLogParams extends PageParams {
  @OptionalIds() store_id?: string | string[]
  @OptionalIds() user_id?: string | string[]
  @OptionalIds() resource_type?: string | string[]
  @OptionalIds() resource_id?: string | string[]
}

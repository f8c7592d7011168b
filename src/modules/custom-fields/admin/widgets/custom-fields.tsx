import type { WidgetConfig, WidgetProps } from "@medusajs/admin"
import type { Customer, Order, Product } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { isStaff } from "../../../../admin/shell/role"
import { CustomFieldsCard } from "../card"

type Props = WidgetProps & { product?: Product; order?: Order; customer?: Customer }

const CustomFieldsWidget = (props: Props): ReactElement | null => {
  const owner = (["product", "order", "customer"] as const).find((name) => props[name])
  const record = owner && props[owner]
  if (!owner || !record) return null
  // A customer buys from many stores, so no store may change a customer's fields.
  const canEdit = owner !== "customer" || !isStaff()
  return <CustomFieldsCard key={record.id} {...{ owner, record, canEdit }} notify={props.notify} />
}

export const config: WidgetConfig = {
  zone: ["product.details.after", "order.details.after", "customer.details.after"],
}

export default CustomFieldsWidget

import type { ReactElement } from "react"
import type { WidgetConfig } from "../../../../admin/shared/widget-config"
import { SelectField } from "../../../../admin/shared/fields"
import { Export } from "../export"

const OrderFilesWidget = (): ReactElement => (
  <Export type="order-export" title="Export orders">
    <SelectField
      label="A row for each"
      name="type"
      options={[
        ["order-line-export", "Line, with its address"],
        ["order-export", "Order, in cents"],
      ]}
    />
  </Export>
)

export const config: WidgetConfig = { zone: "order.list.actions" }

export default OrderFilesWidget

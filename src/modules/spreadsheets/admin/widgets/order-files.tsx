import type { ReactElement } from "react"
import type { WidgetConfig } from "../../../../admin/shared/widget-config"
import { SelectField } from "../../../../admin/shared/fields"
import { Export } from "../export"
import { t } from "../messages"

const OrderFilesWidget = (): ReactElement => (
  <Export type="order-export" title={t("export.orders.title")}>
    <SelectField
      label={t("export.orders.rows")}
      name="type"
      options={[
        ["order-line-export", t("export.orders.rowPerLine")],
        ["order-export", t("export.orders.rowPerOrder")],
      ]}
    />
  </Export>
)

export const config: WidgetConfig = { zone: "order.list.actions" }

export default OrderFilesWidget

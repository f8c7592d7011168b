import type { WidgetProps } from "@medusajs/admin"
import type { Store } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { role } from "../../../../admin/shell/role"
import type { WidgetConfig } from "../../../../admin/shared/widget-config"
import { CustomFieldsCard } from "../card"

const StoreFieldsWidget = ({ store, notify }: WidgetProps & { store: Store }): ReactElement => (
  <CustomFieldsCard owner="store" record={store} canEdit={role() !== "member"} notify={notify} />
)

export const config: WidgetConfig = { zone: "store.details.after" }

export default StoreFieldsWidget

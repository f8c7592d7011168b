import type { ReactElement } from "react"
import type { OwnZone } from "../../../../types/dashboard"
import { Export } from "../export"

const OrderFilesWidget = (): ReactElement => <Export label="Export" type="order-export" />

export const config: { zone: OwnZone } = { zone: "order.list.actions" }

export default OrderFilesWidget

import RouteContainer from "medusa-dashboard/components/extensions/route-container"
import MedusaOrderPage from "medusa-dashboard/domain/orders/details"
import { useRoutes } from "medusa-dashboard/providers/route-provider"
import type { ReactElement } from "react"
import { Route, Routes } from "react-router-dom"
import { isStaff } from "../../../admin/shell/role"
import { OrderListPage } from "./order-list"
import { OrderPage } from "./order-page"

/** The routes below /a/orders. Medusa's order page remains for swaps and edits of unsplit orders. */
export default function OrderPages(): ReactElement {
  return (
    <Routes>
      <Route index element={<OrderListPage />} />
      <Route path=":id" element={<OrderPage />} />
      {!isStaff() && <Route path=":id/swaps-and-edits" element={<MedusaOrderPage />} />}
      {useRoutes()
        .getNestedRoutes("/orders")
        .map((route) => (
          <Route
            key={route.path}
            path={route.path}
            element={<RouteContainer route={route} previousPath="/orders" />}
          />
        ))}
    </Routes>
  )
}

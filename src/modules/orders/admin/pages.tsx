import MedusaOrderPage from "medusa-dashboard/domain/orders/details"
import type { ReactElement } from "react"
import { Route } from "react-router-dom"
import { Section } from "../../../admin/shared/section"
import { isStaff } from "../../../admin/shell/role"
import { OrderListPage } from "./order-list"
import { OrderPage } from "./order-page"

/** The routes below /a/orders. Medusa's order page remains for swaps and edits of unsplit orders. */
export default function OrderPages(): ReactElement {
  return (
    <Section path="/orders">
      <Route index element={<OrderListPage />} />
      <Route path=":id" element={<OrderPage />} />
      {!isStaff() && <Route path=":id/swaps-and-edits" element={<MedusaOrderPage />} />}
    </Section>
  )
}

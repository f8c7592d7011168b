import MedusaGroupPages from "medusa-dashboard/domain/customers/groups"
import type { ReactElement } from "react"
import { Route } from "react-router-dom"
import { Section } from "../../../../admin/shared/section"
import { CustomerListPage } from "./customer-list"
import { CustomerPage } from "./customer-page"

/** The routes below /a/customers. The pages of customer groups are Medusa's. */
export default function CustomerPages(): ReactElement {
  return (
    <Section path="/customers">
      <Route index element={<CustomerListPage />} />
      <Route path="groups/*" element={<MedusaGroupPages />} />
      <Route path=":id" element={<CustomerPage />} />
    </Section>
  )
}

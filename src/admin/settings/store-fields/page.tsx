import type { SettingConfig, SettingProps } from "@medusajs/admin"
import { Container, Text } from "@medusajs/ui"
import { useAdminGetSession, useAdminStore } from "medusa-react"
import type { ReactElement } from "react"
import { CustomFieldsCard } from "../../custom-fields/card"

/** The stock page for a store's details takes no widgets. */
const StoreFieldsPage = ({ notify }: SettingProps): ReactElement | null => {
  const { store } = useAdminStore()
  const { user } = useAdminGetSession()
  if (!store || !user) return null
  const canEdit = user.store_id === null || user.role === "admin"
  return (
    <CustomFieldsCard owner="store" record={store} {...{ canEdit, notify }}>
      <Container>
        <Text>This marketplace has no custom fields for stores.</Text>
      </Container>
    </CustomFieldsCard>
  )
}

export const config: SettingConfig = {
  card: { label: "Store fields", description: "The marketplace's custom fields for your store" },
}

export default StoreFieldsPage

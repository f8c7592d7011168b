import type { SettingConfig, SettingProps } from "@medusajs/admin"
import { BuildingStorefront } from "@medusajs/icons"
import type { Store } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { CustomFieldsCard } from "../../custom-fields/card"
import { useGet } from "../../shared/api"
import { Loaded, SettingsPage } from "../../shared/layout"
import { role } from "../../shell/role"
import { ProfileCard } from "../../stores/profile"

const StoreProfilePage = ({ notify }: SettingProps): ReactElement => {
  const query = useGet<{ store: Store }>("/store")
  return (
    <SettingsPage>
      <Loaded query={query}>
        {({ store }) => (
          <>
            <ProfileCard store={store} />
            <CustomFieldsCard
              owner="store"
              record={store}
              canEdit={role() !== "member"}
              notify={notify}
            />
          </>
        )}
      </Loaded>
    </SettingsPage>
  )
}

export const config: SettingConfig = {
  card: {
    label: "Store profile",
    description: "The name, description and logo that shoppers see",
    icon: BuildingStorefront,
  },
}

export default StoreProfilePage

import type { SettingConfig } from "@medusajs/admin"
import { BuildingStorefront } from "@medusajs/icons"
import type { Store } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useGet } from "../../shared/api"
import { Loaded, SettingsPage } from "../../shared/layout"
import { Zone } from "../../shared/zone"
import { LegalCard } from "../../stores/legal"
import { t } from "../../stores/messages"
import { ProfileCard } from "../../stores/profile"

const StoreProfilePage = (): ReactElement => {
  const query = useGet<{ store: Store }>("/store")
  return (
    <SettingsPage>
      <Loaded query={query}>
        {({ store }) => (
          <>
            <ProfileCard store={store} />
            <LegalCard store={store} />
            <Zone name="store.details.after" store={store} />
          </>
        )}
      </Loaded>
    </SettingsPage>
  )
}

export const config: SettingConfig = {
  card: {
    label: t("stores.profile.title"),
    description: t("stores.profile.description"),
    icon: BuildingStorefront,
  },
}

export default StoreProfilePage

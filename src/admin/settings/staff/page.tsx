import type { SettingConfig } from "@medusajs/admin"
import { Users } from "@medusajs/icons"
import type { ReactElement } from "react"
import { SettingsPage } from "../../shared/layout"
import { isStoreAdmin } from "../../shell/role"
import { InvitesCard, TeamCard } from "../../team/team"

const StaffPage = (): ReactElement => {
  return (
    <SettingsPage>
      <TeamCard />
      {isStoreAdmin() && <InvitesCard />}
    </SettingsPage>
  )
}

export const config: SettingConfig = {
  card: { label: "Team", description: "Who works in your store, and in which role", icon: Users },
}

export default StaffPage

import type { SettingConfig } from "@medusajs/admin"
import { Users } from "@medusajs/icons"
import type { ReactElement } from "react"
import { SettingsPage } from "../../shared/layout"
import { isStoreAdmin } from "../../shell/role"
import { t } from "../../team/messages"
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
  card: { label: t("team.title"), description: t("team.description"), icon: Users },
}

export default StaffPage

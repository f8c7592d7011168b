import type { ReactElement } from "react"
import { SettingsPage } from "../shared/layout"
import { useStoreFilter } from "../shared/store-filter"
import { InvitesCard, TeamCard } from "./team"

/** The super-admins' page of all users. */
export default function AllUsersPage(): ReactElement {
  const { store_id, filter } = useStoreFilter()
  return (
    <SettingsPage>
      <TeamCard storeId={store_id || undefined} filter={filter} />
      <InvitesCard />
    </SettingsPage>
  )
}

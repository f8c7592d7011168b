import SettingContainer from "medusa-dashboard/components/extensions/setting-container"
import SettingError from "medusa-dashboard/components/extensions/setting-container/setting-error-element"
import MedusaCurrencies from "medusa-dashboard/domain/settings/currencies"
import MedusaRegions from "medusa-dashboard/domain/settings/regions"
import MedusaReturnReasons from "medusa-dashboard/domain/settings/return-reasons"
import MedusaTaxes from "medusa-dashboard/domain/settings/taxes"
import { useSettings } from "medusa-dashboard/providers/setting-provider"
import type { ReactElement } from "react"
import { Route, Routes } from "react-router-dom"
import { NotFound } from "../shared/not-found"
import { isStaff } from "../shell/role"
import AllUsersPage from "../team/all-users"
import { CurrenciesPage } from "./currencies"
import { SettingsIndexPage } from "./index-page"
import { LinkTemplatesPage } from "./link-templates"
import { ProfilePage } from "./profile"

/** The routes below /a/settings, with the setting pages of modules, plugins and the project. */
export default function SettingsPages(): ReactElement {
  const declared = useSettings().getSettings()
  return (
    <Routes>
      <Route index element={<SettingsIndexPage />} />
      <Route path="personal-information" element={<ProfilePage />} />
      <Route path="team" element={<AllUsersPage />} />
      <Route path="details" element={<LinkTemplatesPage />} />
      <Route path="currencies" element={isStaff() ? <CurrenciesPage /> : <MedusaCurrencies />} />
      <Route path="regions/*" element={<MedusaRegions />} />
      <Route path="return-reasons" element={<MedusaReturnReasons />} />
      <Route path="taxes/*" element={<MedusaTaxes />} />
      {declared.map(({ path, origin, Page }) => (
        <Route
          key={path}
          path={path}
          element={<SettingContainer Page={Page} />}
          errorElement={<SettingError origin={origin} />}
        />
      ))}
      <Route path="*" element={<NotFound />} />
    </Routes>
  )
}

// What the edits to Medusa's own pages call.

import type { ReactElement } from "react"
import { Card } from "../shared/layout"
import { t } from "./messages"

export { mayOpen, mayOpenTab } from "../shell/offered"
export { isStaff } from "../shell/role"

export const EXTENSIONS_HEADING = t("settings.extensions.title")

export const PROFILE_DESCRIPTION = t("settings.profile.description")

export const NoRegion = (): ReactElement => (
  <Card title={t("regions.empty.title")} hint={t("regions.empty.hint")} />
)

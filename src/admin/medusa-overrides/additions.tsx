// The values and components that edits.js inserts into Medusa's pages, where they are `Markethall.<name>`.

import type { ReactElement } from "react"
import { Card } from "../shared/layout"
import { t as signIn } from "../sign-in/messages"
import { t } from "./messages"

export { dependentsAsText, DependentsText } from "../dependents/as-text"
export { mayOpenTab } from "../shell/page-access"
export { isStaff } from "../shell/role"

export const LOGIN_TITLE = signIn("login.title")

export const NoRegion = (): ReactElement => (
  <Card title={t("regions.empty.title")} hint={t("regions.empty.hint")} />
)

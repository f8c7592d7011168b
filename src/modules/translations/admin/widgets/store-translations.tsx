import type { Store } from "@medusajs/medusa"
import type { ReactElement } from "react"
import type { WidgetConfig } from "../../../../admin/shared/widget-config"
import { role } from "../../../../admin/shell/role"
import { TranslationsCard } from "../card"

const StoreTranslationsWidget = ({ store }: { store: Store }): ReactElement => (
  <TranslationsCard kind="store" path={`/stores/${store.id}`} canEdit={role() !== "member"} />
)

export const config: WidgetConfig = { zone: "store.details.after" }

export default StoreTranslationsWidget

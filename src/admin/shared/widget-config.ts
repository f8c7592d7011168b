import type { InjectionZone } from "@medusajs/admin-ui"
import type { OwnZone } from "../../types/dashboard"

export type WidgetZone = InjectionZone | OwnZone

/** As Medusa's, with Markethall's zones too. */
export interface WidgetConfig {
  zone: WidgetZone | WidgetZone[]
}

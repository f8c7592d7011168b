import type { InjectionZone } from "@medusajs/admin-ui"
import type { OwnZone } from "../../types/dashboard"

export type WidgetZone = InjectionZone | OwnZone

/** Medusa's `WidgetConfig`, extended with Markethall's zones. */
export interface WidgetConfig {
  zone: WidgetZone | WidgetZone[]
}

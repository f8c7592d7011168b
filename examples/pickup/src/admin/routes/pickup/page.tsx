import { MapPin } from "@medusajs/icons"
import { Stack, type RouteConfig } from "markethall/admin"
import type { ReactElement } from "react"
import { Places } from "../../places"
import { Slots } from "../../slots"

const PickupPage = (): ReactElement => (
  <Stack>
    <Places />
    <Slots />
  </Stack>
)

export const config: RouteConfig = { link: { label: "Pickup", icon: MapPin } }

export default PickupPage

// What the edits to Medusa's own pages call.

import type { ReactElement } from "react"
import { Card } from "../shared/layout"

export { mayOpen, mayOpenTab } from "../shell/offered"
export { isStaff } from "../shell/role"

export const NoRegion = (): ReactElement => (
  <Card
    title="No region yet"
    hint="A region has the countries that you sell to, their currency and tax, and the ways to pay. Add one with the + beside Regions."
  />
)

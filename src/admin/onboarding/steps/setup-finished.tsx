import type { ReactElement } from "react"
import { Explanation } from "./step"

export const SetupFinished = (): ReactElement => (
  <Explanation>
    You have a product and an order. Before your first sale, add a shipping option for each region
    under Settings, Shipping. You can invite your team under Settings, Team.
  </Explanation>
)

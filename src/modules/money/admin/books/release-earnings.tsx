import type { ReactElement } from "react"
import { Action } from "../../../../admin/shared/form"

export const ReleaseEarnings = ({ orderId }: { orderId: string }): ReactElement => (
  <Action
    label="Release"
    title="Release the earnings"
    hint="Do this if the sale is real. They become available once the order is shipped and its hold is over."
    onSubmit={(_, api) => api.post(`/orders/${orderId}/release-earnings`)}
  />
)

import type { ReactElement } from "react"
import { Action } from "../../../../admin/shared/form"
import { t } from "../messages"

export const ReleaseEarnings = ({ orderId }: { orderId: string }): ReactElement => (
  <Action
    label={t("earnings.release.label")}
    title={t("earnings.release.title")}
    hint={t("earnings.release.hint")}
    onSubmit={(_, api) => api.post(`/orders/${orderId}/release-earnings`)}
  />
)

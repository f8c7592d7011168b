import type { OrderDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import { useGet } from "../../../../admin/shared/api"
import { TextField } from "../../../../admin/shared/fields"
import { Action } from "../../../../admin/shared/form"
import { Card, Loaded } from "../../../../admin/shared/layout"
import { Timeline } from "../../../../admin/shared/timeline"
import type { PublicMessage } from "../../../../types/messages"
import { t } from "../messages"

function OrderConversationWidget({ order }: OrderDetailsWidgetProps): ReactElement | null {
  const hasOwn = !order.is_sample && !order.children?.length
  const path = `/orders/${order.id}/messages`
  const query = useGet<{ messages: PublicMessage[] }>(hasOwn ? path : null)
  if (!hasOwn) return null
  return (
    <Card
      title={t("messages.title")}
      actions={
        <Action
          label={t("messages.write.label")}
          hint={t("messages.write.hint")}
          submit={t("messages.write.submit")}
          onSubmit={(values, api) => api.post(path, values)}
        >
          <TextField label={t("messages.write.text")} name="text" required maxLength={5000} />
        </Action>
      }
    >
      <Loaded query={query}>
        {({ messages }) => (
          <Timeline
            empty={t("messages.empty")}
            entries={messages.map(({ id, author, created_at, text }) => ({
              id,
              created_at,
              title: t(`messages.author.${author}`),
              text,
            }))}
          />
        )}
      </Loaded>
    </Card>
  )
}

export const config: WidgetConfig = { zone: "order.details.after" }

export default OrderConversationWidget

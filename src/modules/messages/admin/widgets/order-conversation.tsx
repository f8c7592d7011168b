import type { OrderDetailsWidgetProps, WidgetConfig } from "@medusajs/admin"
import type { ReactElement } from "react"
import { useGet } from "../../../../admin/shared/api"
import { TextField } from "../../../../admin/shared/fields"
import { Action } from "../../../../admin/shared/form"
import { inWords } from "../../../../admin/shared/format"
import { Card, Loaded } from "../../../../admin/shared/layout"
import { Timeline } from "../../../../admin/shared/timeline"
import type { PublicMessage } from "../../../../types/messages"

function OrderConversationWidget({ order }: OrderDetailsWidgetProps): ReactElement | null {
  const hasOwn = !order.is_sample && !order.children?.length
  const path = `/orders/${order.id}/messages`
  const query = useGet<{ messages: PublicMessage[] }>(hasOwn ? path : null)
  if (!hasOwn) return null
  return (
    <Card
      title="Messages"
      actions={
        <Action
          label="Write a message"
          hint="The shopper, the store and the marketplace can all read it."
          submit="Send"
          onSubmit={(values, api) => api.post(path, values)}
        >
          <TextField label="Message" name="text" required maxLength={5000} />
        </Action>
      }
    >
      <Loaded query={query}>
        {({ messages }) => (
          <Timeline
            empty="No messages."
            entries={messages.map(({ id, author, created_at, text }) => ({
              id,
              created_at,
              title: inWords(author),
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

import type { RouteConfig } from "@medusajs/admin"
import { ChatBubbleLeftRight } from "@medusajs/icons"
import type { ReactElement } from "react"
import { Card } from "../../../../../admin/shared/layout"
import { Conversations } from "../../conversations"

const MessagesPage = (): ReactElement => (
  <Card title="Messages">
    <Conversations />
  </Card>
)

export const config: RouteConfig = { link: { label: "Messages", icon: ChatBubbleLeftRight } }

export default MessagesPage

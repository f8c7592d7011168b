import type { RouteConfig } from "@medusajs/admin"
import { ChatBubbleLeftRight } from "@medusajs/icons"
import type { ReactElement } from "react"
import { Card } from "../../../../../admin/shared/layout"
import { Conversations } from "../../conversations"
import { t } from "../../messages"

const MessagesPage = (): ReactElement => (
  <Card title={t("messages.title")}>
    <Conversations />
  </Card>
)

export const config: RouteConfig = {
  link: { label: t("messages.title"), icon: ChatBubbleLeftRight },
}

export default MessagesPage

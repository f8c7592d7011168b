import type { ReactElement } from "react"
import { formatTime } from "../../../admin/shared/format"
import { labelKey } from "../../../admin/shared/label-keys"
import { t as common } from "../../../admin/shared/messages"
import { PagedTable } from "../../../admin/shared/table"
import { OrderLink, StoreLink } from "../../../admin/shared/values"
import { isStaff } from "../../../admin/shell/role"
import type { Conversation } from "../../../types/messages"
import { t } from "./messages"

export const Conversations = ({
  unanswered,
  pageSize,
}: {
  unanswered?: boolean
  pageSize?: number
}): ReactElement => (
  <PagedTable<Conversation>
    path="/messages"
    list="conversations"
    query={{ unanswered }}
    pageSize={pageSize}
    empty={t("messages.noConversations")}
    columns={{
      [labelKey(common("label.order"))]: ({ order_id, display_id, purchase_display_id }) => (
        <OrderLink id={order_id} {...{ display_id, purchase_display_id }} />
      ),
      [labelKey(common("kind.store"))]:
        !isStaff() && (({ store_id }) => <StoreLink id={store_id} />),
      [labelKey(t("messages.latest"))]: ({ author, text }) => (
        <span className="line-clamp-2">
          {t("messages.excerpt", { author: t(`messages.author.${author}`), text })}
        </span>
      ),
      [labelKey(common("label.when"))]: ({ created_at }) => formatTime(created_at),
    }}
  />
)

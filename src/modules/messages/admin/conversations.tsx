import type { ReactElement } from "react"
import { formatTime, inWords } from "../../../admin/shared/format"
import { PagedTable } from "../../../admin/shared/table"
import { OrderLink, StoreLink } from "../../../admin/shared/values"
import { isStaff } from "../../../admin/shell/role"
import type { Conversation } from "../../../types/messages"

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
    empty="No messages. A shopper writes from their order's page, and you from yours."
    columns={{
      Order: ({ order_id, display_id }) => <OrderLink id={order_id} display_id={display_id} />,
      Store: !isStaff() && (({ store_id }) => <StoreLink id={store_id} />),
      "Latest message": ({ author, text }) => (
        <span className="line-clamp-2">
          {inWords(author)}: {text}
        </span>
      ),
      When: ({ created_at }) => formatTime(created_at),
    }}
  />
)

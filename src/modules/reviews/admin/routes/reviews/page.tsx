import type { RouteConfig } from "@medusajs/admin"
import { Star } from "@medusajs/icons"
import { type ReactElement, useState } from "react"
import { Filter, type Option, optionsOf, TextField } from "../../../../../admin/shared/fields"
import { Action } from "../../../../../admin/shared/form"
import { formatDate } from "../../../../../admin/shared/format"
import { Card } from "../../../../../admin/shared/layout"
import { PagedTable, RowActions } from "../../../../../admin/shared/table"
import { ProductLink, Status, StoreLink } from "../../../../../admin/shared/values"
import { isStaff } from "../../../../../admin/shell/role"
import type { AdminReview } from "../../../../../types/admin"

const RATINGS = [5, 4, 3, 2, 1].map((stars): Option => [String(stars), `${stars} of 5`])

const Words = ({
  rating,
  author,
  created_at,
  text,
  reply,
  status_reason,
}: AdminReview): ReactElement => (
  <>
    <div className="text-ui-fg-base">
      <span role="img" aria-label={`${rating} of 5`}>
        {"★".repeat(rating).padEnd(5, "☆")}
      </span>{" "}
      {author}, {formatDate(created_at)}
    </div>
    <div>{text}</div>
    {reply && <div className="border-ui-border-strong mt-1 border-l-2 pl-2">Reply: {reply}</div>}
    {status_reason && <div className="mt-1 italic">Hidden because: {status_reason}</div>}
  </>
)

const Reply = ({ id, reply }: AdminReview): ReactElement => (
  <Action
    label={reply ? "Edit reply" : "Reply"}
    hint="Shoppers see it under the review. An empty reply removes it."
    submit="Save"
    onSubmit={(values, api) =>
      api.post(`/reviews/${id}/reply`, { reply: values.reply.trim() || null })
    }
  >
    <TextField label="Your reply" name="reply" defaultValue={reply ?? ""} />
  </Action>
)

const Moderate = ({ id, status }: AdminReview): ReactElement =>
  status === "hidden" ? (
    <Action
      label="Publish"
      hint="Shoppers see it again, and it counts in the ratings."
      onSubmit={(_, api) => api.post(`/reviews/${id}/publish`)}
    />
  ) : (
    <Action
      label="Hide"
      hint="Shoppers no longer see it, and it leaves the ratings."
      isDangerous
      onSubmit={({ reason }, api) =>
        api.post(`/reviews/${id}/hide`, { reason: reason || undefined })
      }
    >
      <TextField label="Reason" name="reason" />
    </Action>
  )

const ReviewsPage = (): ReactElement => {
  const [status, setStatus] = useState("")
  const [rating, setRating] = useState("")
  return (
    <Card
      title="Reviews"
      actions={
        <>
          <Filter
            label="Rating"
            value={rating}
            options={[["", "Any rating"], ...RATINGS]}
            onChange={setRating}
          />
          <Filter
            label="Status"
            value={status}
            options={[["", "Any status"], ...optionsOf("published", "hidden")]}
            onChange={setStatus}
          />
        </>
      }
    >
      <PagedTable<AdminReview>
        path="/reviews"
        list="reviews"
        query={{ status, rating }}
        empty="No reviews."
        columns={{
          Review: (review) => <Words {...review} />,
          Product: ({ product_id }) => <ProductLink id={product_id} />,
          Store: !isStaff() && (({ store_id }) => <StoreLink id={store_id} />),
          Status: (review) => <Status of={review.status} />,
          Actions: (review) => (
            <RowActions>
              {(isStaff() || !review.store_id) && <Reply {...review} />}
              {!isStaff() && <Moderate {...review} />}
            </RowActions>
          ),
        }}
      />
    </Card>
  )
}

export const config: RouteConfig = { link: { label: "Reviews", icon: Star } }

export default ReviewsPage

import type { RouteConfig } from "@medusajs/admin"
import { Star } from "@medusajs/icons"
import { type ReactElement, useState } from "react"
import { Filter, type Option, statusOptions, TextField } from "../../../../../admin/shared/fields"
import { Action } from "../../../../../admin/shared/form"
import { formatDate } from "../../../../../admin/shared/format"
import { labelKey } from "../../../../../admin/shared/label-keys"
import { Card } from "../../../../../admin/shared/layout"
import { t as common } from "../../../../../admin/shared/messages"
import { PagedTable, RowActions } from "../../../../../admin/shared/table"
import { ProductLink, Status, StoreLink } from "../../../../../admin/shared/values"
import { isStaff } from "../../../../../admin/shell/role"
import type { AdminReview } from "../../../../../types/admin"
import { t } from "../../messages"

const RATINGS = [5, 4, 3, 2, 1].map((stars): Option => [
  String(stars),
  t("reviews.stars", { stars }),
])

const ReviewText = ({
  rating,
  author,
  created_at,
  text,
  reply,
  status_reason,
  is_counted,
}: AdminReview): ReactElement => (
  <div>
    <div className="text-ui-fg-base">
      <span role="img" aria-label={t("reviews.stars", { stars: rating })}>
        {"★".repeat(rating).padEnd(5, "☆")}
      </span>{" "}
      {t("reviews.byline", { author, date: formatDate(created_at) })}
    </div>
    <div dir="auto">{text}</div>
    {reply && (
      <div className="border-ui-border-strong mt-1 border-s-2 ps-2">
        {t("reviews.reply.shown", { reply })}
      </div>
    )}
    {!is_counted && <div className="mt-1 italic">{t("reviews.notCounted")}</div>}
    {status_reason && (
      <div className="mt-1 italic">{t("reviews.hiddenBecause", { reason: status_reason })}</div>
    )}
  </div>
)

const Reply = ({ id, reply }: AdminReview): ReactElement => (
  <Action
    label={reply ? t("reviews.reply.edit") : t("reviews.reply.add")}
    hint={t("reviews.reply.hint")}
    submit={common("action.save")}
    onSubmit={(values, api) =>
      api.post(`/reviews/${id}/reply`, { reply: values.reply.trim() || null })
    }
  >
    <TextField label={t("reviews.reply.text")} name="reply" defaultValue={reply ?? ""} />
  </Action>
)

const Moderate = ({ id, status }: AdminReview): ReactElement =>
  status === "hidden" ? (
    <Action
      label={common("action.publish")}
      hint={t("reviews.publish.hint")}
      onSubmit={(_, api) => api.post(`/reviews/${id}/publish`)}
    />
  ) : (
    <Action
      label={t("reviews.hide.label")}
      hint={t("reviews.hide.hint")}
      isDangerous
      onSubmit={({ reason }, api) =>
        api.post(`/reviews/${id}/hide`, { reason: reason || undefined })
      }
    >
      <TextField label={common("label.reason")} name="reason" />
    </Action>
  )

const ReviewsPage = (): ReactElement => {
  const [status, setStatus] = useState("")
  const [rating, setRating] = useState("")
  return (
    <Card
      title={t("reviews.title")}
      actions={
        <>
          <Filter
            label={common("label.rating")}
            value={rating}
            options={[["", t("reviews.anyRating")], ...RATINGS]}
            onChange={setRating}
          />
          <Filter
            label={common("label.status")}
            value={status}
            options={[
              ["", common("filter.anyStatus")],
              ...statusOptions(["published", "hidden"], "review"),
            ]}
            onChange={setStatus}
          />
        </>
      }
    >
      <PagedTable<AdminReview>
        path="/reviews"
        list="reviews"
        query={{ status, rating }}
        empty={t("reviews.empty")}
        columns={{
          [labelKey(t("reviews.review"))]: (review) => <ReviewText {...review} />,
          [labelKey(common("kind.product"))]: ({ product_id }) => <ProductLink id={product_id} />,
          [labelKey(common("kind.store"))]:
            !isStaff() && (({ store_id }) => <StoreLink id={store_id} />),
          [labelKey(common("label.status"))]: (review) => (
            <Status subject="review" of={review.status} />
          ),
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

export const config: RouteConfig = { link: { label: t("reviews.title"), icon: Star } }

export default ReviewsPage

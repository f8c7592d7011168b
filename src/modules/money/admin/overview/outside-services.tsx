import type { ReactElement } from "react"
import { Action } from "../../../../admin/shared/form"
import { formatDate, formatMoney } from "../../../../admin/shared/format"
import { labelKey } from "../../../../admin/shared/label-keys"
import { Card, Facts, Link } from "../../../../admin/shared/layout"
import { t as common } from "../../../../admin/shared/messages"
import { RowActions, Rows } from "../../../../admin/shared/table"
import type { Excerpt, Notice, Overview, StuckMail } from "../../../../types/overview"
import { t } from "../messages"
import { excerptHint } from "./to-do"

export const Notices = (notices: Excerpt<Notice>): ReactElement => (
  <Card title={t("overview.notices.title")} hint={excerptHint(notices, "oldest")}>
    <Rows
      rows={notices.items}
      empty={t("overview.notices.empty")}
      columns={{
        [labelKey(common("label.since"))]: ({ created_at }) => formatDate(created_at),
        [labelKey(t("overview.notices.message"))]: ({ message, order_id }) => (
          <>
            {message}{" "}
            {order_id && (
              <Link to={`/a/orders/${order_id}`}>{t("overview.notices.openOrder")}</Link>
            )}
          </>
        ),
        Actions: ({ id, is_dismissible }) => (
          <RowActions>
            {is_dismissible && (
              <Action
                label={t("overview.notices.dismiss")}
                hint={t("overview.notices.dismissHint")}
                onSubmit={(_, api) => api.delete(`/notices/${encodeURIComponent(id)}`)}
              />
            )}
          </RowActions>
        ),
      }}
    />
  </Card>
)

export const MailThatIsStuck = (mail: Excerpt<StuckMail>): ReactElement => (
  <Card
    title={t("overview.stuckMail.title")}
    hint={excerptHint(mail, "oldest")}
    actions={
      <>
        <Action
          label={common("action.tryAgain")}
          hint={t("overview.stuckMail.retryHint")}
          onSubmit={(_, api) => api.post("/mail/retry", {})}
        />
        <Action
          label={t("overview.stuckMail.delete")}
          hint={t("overview.stuckMail.deleteHint")}
          isDangerous
          onSubmit={(_, api) => api.delete("/mail/abandoned")}
        />
      </>
    }
  >
    <Rows
      rows={mail.items}
      empty={t("overview.stuckMail.empty")}
      columns={{
        [labelKey(common("label.since"))]: ({ created_at }) => formatDate(created_at),
        [labelKey(t("overview.stuckMail.recipient"))]: ({ to }) => to,
        [labelKey(t("overview.stuckMail.subject"))]: ({ subject }) => subject,
        [labelKey(common("label.problem"))]: ({ problem, is_abandoned }) =>
          is_abandoned ? t("overview.stuckMail.abandoned", { problem }) : problem,
      }}
    />
  </Card>
)

export const StripeFees = ({ stripe_fees = [] }: Pick<Overview, "stripe_fees">): ReactElement => (
  <Card title={t("overview.stripeFees.title")} hint={t("overview.stripeFees.hint")}>
    <Facts
      of={Object.fromEntries(
        stripe_fees.map(({ amount, currency_code: code }) => [
          code.toUpperCase(),
          formatMoney(amount, code),
        ]),
      )}
    />
  </Card>
)

import type { ReactElement } from "react"
import { Action } from "../../../../admin/shared/form"
import { formatDate, formatMoney } from "../../../../admin/shared/format"
import { Card, Facts, Link } from "../../../../admin/shared/layout"
import { RowActions, Rows } from "../../../../admin/shared/table"
import type { Excerpt, Notice, Overview, StuckMail } from "../../../../types/overview"
import { hintFor } from "./to-do"

export const Notices = (notices: Excerpt<Notice>): ReactElement => (
  <Card title="Payments that need you" hint={hintFor(notices, "oldest")}>
    <Rows
      rows={notices.items}
      empty="Nothing needs you."
      columns={{
        Since: ({ created_at }) => formatDate(created_at),
        Matter: ({ message, order_id }) => (
          <>
            {message} {order_id && <Link to={`/a/orders/${order_id}`}>Open the order</Link>}
          </>
        ),
        Actions: ({ id, is_dismissible }) => (
          <RowActions>
            {is_dismissible && (
              <Action
                label="Dismiss"
                hint="Do this once it is settled. For a failed refund, the earnings that it has kept pending are let go."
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
    title="Mail that is stuck"
    hint={hintFor(mail, "oldest")}
    actions={
      <>
        <Action
          label="Try again"
          hint="Sends all of it again now."
          onSubmit={(_, api) => api.post("/mail/retry", {})}
        />
        <Action
          label="Delete abandoned"
          hint="Deletes the messages that are no longer tried."
          isDangerous
          onSubmit={(_, api) => api.delete("/mail/abandoned")}
        />
      </>
    }
  >
    <Rows
      rows={mail.items}
      empty="All mail has gone out."
      columns={{
        Since: ({ created_at }) => formatDate(created_at),
        To: ({ to }) => to,
        Subject: ({ subject }) => subject,
        Problem: ({ problem, is_abandoned }) => (is_abandoned ? `Abandoned: ${problem}` : problem),
      }}
    />
  </Card>
)

export const StripeFees = ({ stripe_fees = [] }: Pick<Overview, "stripe_fees">): ReactElement => (
  <Card
    title="Stripe's fees"
    hint="For charges and disputes in this period. The marketplace bears them."
  >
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

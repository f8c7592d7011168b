import type { ReactElement } from "react"
import { labelKey } from "../../../../admin/shared/label-keys"
import { Card, Link } from "../../../../admin/shared/layout"
import { t as common } from "../../../../admin/shared/messages"
import { RowActions, Rows } from "../../../../admin/shared/table"
import { Money, OrderLink } from "../../../../admin/shared/values"
import { isStaff } from "../../../../admin/shell/role"
import type {
  Excerpt,
  HeldEarnings,
  NegativeBalance,
  UncoveredPayout,
} from "../../../../types/overview"
import { ReleaseEarnings } from "../books/release-earnings"
import { t } from "../messages"
import { excerptHint } from "./to-do"

const storeOf = ({
  store_id,
  store_name,
}: {
  store_id: string
  store_name: string
}): ReactElement => <Link to={`/a/stores/${store_id}`}>{store_name}</Link>

export const EarningsToReview = (held: Excerpt<HeldEarnings>): ReactElement => (
  <Card
    title={t("overview.held.title")}
    hint={t("overview.held.hint", { excerpt: excerptHint(held, "oldest") })}
  >
    <Rows
      rows={held.items}
      empty={t("overview.held.empty")}
      columns={{
        [labelKey(common("label.order"))]: (order) => <OrderLink {...order} />,
        [labelKey(common("kind.store"))]: !isStaff() && storeOf,
        [labelKey(t("earnings.title"))]: ({ amount, currency_code }) => (
          <Money amount={amount} code={currency_code} />
        ),
        [labelKey(t("overview.held.excess"))]: ({ excess, currency_code }) => (
          <Money amount={excess} code={currency_code} />
        ),
        Actions:
          !isStaff() &&
          (({ id }) => (
            <RowActions>
              <ReleaseEarnings orderId={id} />
            </RowActions>
          )),
      }}
    />
  </Card>
)

export const NegativeBalances = (balances: Excerpt<NegativeBalance>): ReactElement => (
  <Card
    title={t("overview.negative.title")}
    hint={t("overview.negative.hint", { excerpt: excerptHint(balances, "lowest") })}
  >
    <Rows
      rows={balances.items}
      empty={t("overview.negative.empty")}
      columns={{
        [labelKey(common("kind.store"))]: storeOf,
        [labelKey(t("balance.available"))]: ({ available, currency_code }) => (
          <Money amount={available} code={currency_code} />
        ),
      }}
    />
  </Card>
)

export const UncoveredPayouts = (payouts: Excerpt<UncoveredPayout>): ReactElement => (
  <Card
    title={t("overview.uncovered.title")}
    hint={t("overview.uncovered.hint", { excerpt: excerptHint(payouts, "oldest") })}
  >
    <Rows
      rows={payouts.items}
      empty={t("overview.uncovered.empty")}
      columns={{
        [labelKey(common("kind.store"))]: storeOf,
        [labelKey(t("overview.uncovered.payout"))]: ({ amount, currency_code }) => (
          <Money amount={amount} code={currency_code} />
        ),
        [labelKey(t("overview.uncovered.shortfall"))]: ({ shortfall, currency_code }) => (
          <Money amount={shortfall} code={currency_code} />
        ),
      }}
    />
  </Card>
)

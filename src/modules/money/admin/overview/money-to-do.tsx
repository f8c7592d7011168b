import type { ReactElement } from "react"
import { Card, Link } from "../../../../admin/shared/layout"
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
import { hintFor } from "./to-do"

const storeOf = ({
  store_id,
  store_name,
}: {
  store_id: string
  store_name: string
}): ReactElement => <Link to={`/a/stores/${store_id}`}>{store_name}</Link>

export const EarningsToReview = (held: Excerpt<HeldEarnings>): ReactElement => (
  <Card
    title="Earnings held for review"
    hint={`The marketplace's codes paid for much of these orders. They stay pending until a super-admin releases them. ${hintFor(held, "oldest")}`}
  >
    <Rows
      rows={held.items}
      empty="Nothing is held."
      columns={{
        Order: (order) => <OrderLink {...order} />,
        Store: !isStaff() && storeOf,
        Earnings: ({ amount, currency_code }) => <Money amount={amount} code={currency_code} />,
        "Over what was paid": ({ excess, currency_code }) => (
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
    title="Balances below zero"
    hint={`These stores owe the marketplace. Their next earnings cover it. ${hintFor(balances, "lowest")}`}
  >
    <Rows
      rows={balances.items}
      empty="No store owes anything."
      columns={{
        Store: storeOf,
        Available: ({ available, currency_code }) => (
          <Money amount={available} code={currency_code} />
        ),
      }}
    />
  </Card>
)

export const UncoveredPayouts = (payouts: Excerpt<UncoveredPayout>): ReactElement => (
  <Card
    title="Payouts that are no longer covered"
    hint={`A refund came after these were made. Mark one failed to pay only what is left. ${hintFor(payouts, "oldest")}`}
  >
    <Rows
      rows={payouts.items}
      empty="Every pending payout is covered."
      columns={{
        Store: storeOf,
        Payout: ({ amount, currency_code }) => <Money amount={amount} code={currency_code} />,
        "Not covered": ({ shortfall, currency_code }) => (
          <Money amount={shortfall} code={currency_code} />
        ),
      }}
    />
  </Card>
)

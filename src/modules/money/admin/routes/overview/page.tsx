import { useState, type ReactElement } from "react"
import { useGet } from "../../../../../admin/shared/api"
import { Filter, type Option } from "../../../../../admin/shared/fields"
import { formatMoney } from "../../../../../admin/shared/format"
import { labelKey } from "../../../../../admin/shared/label-keys"
import { Card, Columns, Facts, Loaded, Note, Stack } from "../../../../../admin/shared/layout"
import { t as common } from "../../../../../admin/shared/messages"
import { Zone } from "../../../../../admin/shared/zone"
import { isStaff } from "../../../../../admin/shell/role"
import type { CurrencyOverview, Overview } from "../../../../../types/overview"
import { BalanceCard } from "../../books/balance"
import { t } from "../../messages"
import { EarningsToReview, NegativeBalances, UncoveredPayouts } from "../../overview/money-to-do"
import { MailThatIsStuck, Notices, StripeFees } from "../../overview/outside-services"
import { BestSellers, TopStores } from "../../overview/rankings"
import { SalesChart } from "../../overview/sales-chart"
import { DeclaredEntries, LowInStock, OrdersToShip, WaitingForYou } from "../../overview/to-do"

const PERIODS = [7, 30, 90, 365].map((days): Option => [
  String(days),
  t("overview.period.lastDays", { days }),
])

function figuresOf(sales: CurrencyOverview): Record<string, string> {
  const money = (amount: number): string => formatMoney(amount, sales.currency_code)
  return {
    [labelKey(t("sales.gross"))]: money(sales.gross_sales),
    [labelKey(t("sales.refunds"))]: money(sales.refunds),
    ...(sales.gift_card_refunds && {
      [labelKey(t("sales.giftCardRefunds"))]: money(sales.gift_card_refunds),
    }),
    ...(sales.code_reversals && {
      [labelKey(t("sales.codeReversals"))]: money(sales.code_reversals),
    }),
    [labelKey(isStaff() ? t("commission.title") : t("sales.commissionEarned"))]: money(
      sales.commission,
    ),
    ...(sales.tax_withheld && { [labelKey(t("sales.taxWithheld"))]: money(sales.tax_withheld) }),
    [labelKey(isStaff() ? t("earnings.title") : t("sales.storesEarnings"))]: money(sales.earnings),
    ...(sales.code_cost && {
      [labelKey(isStaff() ? t("sales.marketplaceFunding") : t("sales.codeCost"))]: money(
        sales.code_cost,
      ),
    }),
  }
}

const OverviewPage = (): ReactElement => {
  const [days, setDays] = useState("30")
  const [code, setCode] = useState("")
  const query = useGet<{ overview: Overview }>("/overview", { days })
  const { currencies = [], waiting, orders_to_ship, low_stock } = query.data?.overview ?? {}
  const { held_earnings, negative_balances, uncovered_payouts, warnings } =
    query.data?.overview ?? {}
  const { notices, stuck_mail, stripe_fees, entries } = query.data?.overview ?? {}
  const sales = currencies.find(({ currency_code }) => currency_code === code) ?? currencies.at(0)
  const codes = currencies.map(({ currency_code }): Option => [
    currency_code,
    currency_code.toUpperCase(),
  ])

  return (
    <Stack>
      <Zone name="overview.before" />
      {warnings?.map(({ code, message }) => (
        <Card key={code} title={t("overview.warning.title")} hint={message} />
      ))}
      <Card
        title={t("sales.title")}
        hint={t("sales.hint")}
        actions={
          <>
            {sales && (
              <Filter
                label={common("label.currency")}
                value={sales.currency_code}
                options={codes}
                onChange={setCode}
              />
            )}
            <Filter
              label={t("overview.period.label")}
              value={days}
              options={PERIODS}
              onChange={setDays}
            />
          </>
        }
      >
        <Loaded query={query}>
          {() =>
            sales ? (
              <>
                <Facts of={figuresOf(sales)} />
                <SalesChart {...sales} />
              </>
            ) : (
              <Note>{t("sales.empty")}</Note>
            )
          }
        </Loaded>
      </Card>
      {entries && <DeclaredEntries entries={entries} />}
      {held_earnings?.count ? <EarningsToReview {...held_earnings} /> : null}
      {uncovered_payouts?.count ? <UncoveredPayouts {...uncovered_payouts} /> : null}
      {stripe_fees?.length ? <StripeFees stripe_fees={stripe_fees} /> : null}
      {notices?.count ? <Notices {...notices} /> : null}
      {stuck_mail?.count ? <MailThatIsStuck {...stuck_mail} /> : null}
      {negative_balances?.count ? <NegativeBalances {...negative_balances} /> : null}
      {waiting && (
        <>
          <WaitingForYou {...waiting} />
          <Columns>
            <TopStores sales={sales} />
            <BestSellers sales={sales} />
          </Columns>
        </>
      )}
      {orders_to_ship && low_stock && (
        <>
          <Columns>
            <OrdersToShip {...orders_to_ship} />
            <LowInStock {...low_stock} />
          </Columns>
          <BalanceCard />
          <BestSellers sales={sales} />
        </>
      )}
    </Stack>
  )
}

export default OverviewPage

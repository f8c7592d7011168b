import type { SettingConfig } from "@medusajs/admin"
import { GlobeEurope } from "@medusajs/icons"
import type { Region } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { DeleteAction } from "../../dependents/delete-action"
import { MarketAction } from "../../markets/market-form"
import { t } from "../../markets/messages"
import { paymentName } from "../../markets/payment-names"
import { useMarkets } from "../../markets/use-markets"
import { countryName, formatDecimal } from "../../shared/format"
import { labelKey } from "../../shared/label-keys"
import { Card, Loaded, SettingsPage } from "../../shared/layout"
import { t as common } from "../../shared/messages"
import { RowActions, Rows } from "../../shared/table"

const COUNTRIES_SHOWN = 4

function countriesOf({ countries }: Region): string {
  const names = countries.map(({ iso_2 }) => countryName(iso_2)).sort()
  const shown = names.slice(0, COUNTRIES_SHOWN).join(", ")
  const count = names.length - COUNTRIES_SHOWN
  return count > 0
    ? t("markets.countries.more", { countries: shown, count })
    : shown || common("value.none")
}

const MarketActions = ({
  market,
  markets,
}: {
  market: Region
  markets: Region[]
}): ReactElement => (
  <RowActions>
    <MarketAction {...{ market, markets }} />
    <DeleteAction
      kind="region"
      id={market.id}
      title={common("action.deleteNamed", { name: market.name })}
      hint={t("markets.delete.hint")}
      onSubmit={(_, api) => api.delete(`/regions/${market.id}`)}
    />
  </RowActions>
)

function MarketsPage(): ReactElement {
  const query = useMarkets()
  return (
    <SettingsPage>
      <Card
        title={t("markets.title")}
        hint={t("markets.hint")}
        actions={query.data && <MarketAction markets={query.data.regions} />}
      >
        <Loaded query={query}>
          {({ regions }) => (
            <Rows
              rows={regions}
              empty={t("markets.empty")}
              columns={{
                [labelKey(t("markets.market"))]: ({ name }) => (
                  <span className="txt-compact-small-plus text-grey-90">{name}</span>
                ),
                [labelKey(t("markets.countries.label"))]: countriesOf,
                [labelKey(common("label.currency"))]: ({ currency_code }) =>
                  currency_code.toUpperCase(),
                [labelKey(common("label.tax"))]: ({ tax_rate: rate, includes_tax }) =>
                  includes_tax
                    ? t("markets.tax.included", { rate: formatDecimal(rate) })
                    : t("markets.tax.added", { rate: formatDecimal(rate) }),
                [labelKey(t("markets.payment.label"))]: ({ payment_providers }) =>
                  payment_providers.map(({ id }) => paymentName(id)).join("\n") ||
                  common("value.none"),
                Actions: (market) => <MarketActions market={market} markets={regions} />,
              }}
            />
          )}
        </Loaded>
      </Card>
    </SettingsPage>
  )
}

export const config: SettingConfig = {
  card: { label: t("markets.title"), description: t("markets.description"), icon: GlobeEurope },
}

export default MarketsPage

import type { Currency, Store } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useGet } from "../shared/api"
import { SelectField, type Option } from "../shared/fields"
import { Action } from "../shared/form"
import { compareNames, currencyName } from "../shared/format"
import { labelKey } from "../shared/label-keys"
import { Card, Loaded, SettingsPage } from "../shared/layout"
import { t as common } from "../shared/messages"
import { RowActions, Rows } from "../shared/table"
import { t } from "./messages"

const nameOf = (currency: Currency): string =>
  t("storeCurrencies.name", { name: currencyName(currency), code: currency.code.toUpperCase() })

function CurrencyField({ store }: { store: Store }): ReactElement {
  const query = useGet<{ currencies: Currency[] }>("/currencies", { limit: 1000 })
  const options = (query.data?.currencies ?? [])
    .filter(({ code }) => !store.currencies.some((own) => own.code === code))
    .map((currency): Option => [currency.code, nameOf(currency)])
    .sort(([, one], [, other]) => compareNames(one, other))
  return (
    <SelectField
      label={common("label.currency")}
      name="code"
      required
      options={[["", common("field.chooseOne")], ...options]}
    />
  )
}

const CurrencyActions = ({ currency }: { currency: Currency }): ReactElement => (
  <RowActions>
    <Action
      label={t("storeCurrencies.makeMain.label")}
      hint={t("storeCurrencies.makeMain.hint", { currency: nameOf(currency) })}
      onSubmit={(_, api) => api.post("/store", { default_currency_code: currency.code })}
    />
    <Action
      label={common("action.remove")}
      hint={t("storeCurrencies.remove.hint", { currency: nameOf(currency) })}
      onSubmit={(_, api) => api.delete(`/store/currencies/${currency.code}`)}
    />
  </RowActions>
)

/** A vendor's currencies. Super-admins get Medusa's page, which also sets whether prices include tax. */
export function CurrenciesPage(): ReactElement {
  const query = useGet<{ store: Store }>("/store")
  return (
    <SettingsPage>
      <Loaded query={query}>
        {({ store }) => (
          <Card
            title={t("storeCurrencies.title")}
            hint={t("storeCurrencies.description")}
            actions={
              <Action
                label={t("storeCurrencies.add.label")}
                hint={t("storeCurrencies.add.hint")}
                onSubmit={({ code }, api) => api.post(`/store/currencies/${code}`)}
              >
                <CurrencyField store={store} />
              </Action>
            }
          >
            <Rows
              rows={store.currencies.map((currency) => ({ ...currency, id: currency.code }))}
              empty={t("storeCurrencies.empty")}
              columns={{
                [labelKey(common("label.currency"))]: nameOf,
                Actions: (currency) =>
                  currency.code === store.default_currency_code ? (
                    t("storeCurrencies.main")
                  ) : (
                    <CurrencyActions currency={currency} />
                  ),
              }}
            />
          </Card>
        )}
      </Loaded>
    </SettingsPage>
  )
}

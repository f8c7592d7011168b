import type { Currency, PaymentProvider, Region } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useGet, type Api } from "../shared/api"
import type { Edits, Values } from "../shared/edits"
import { FieldErrors } from "../shared/field-errors"
import { Checks, Field, type Option } from "../shared/fields"
import { Action } from "../shared/form"
import { Loaded } from "../shared/layout"
import { t as common } from "../shared/messages"
import { CountriesField, COUNTRY_SEARCH } from "./countries-field"
import { t } from "./messages"
import { paymentName } from "./payment-names"
import { PriceFields } from "./price-fields"

interface Props {
  /** Left out for a new market. */
  market?: Region
  markets: Region[]
}

function PaymentField({ market }: Pick<Props, "market">): ReactElement {
  const query = useGet<{ payment_providers: PaymentProvider[] }>("/store/payment-providers")
  return (
    <Loaded query={query}>
      {({ payment_providers }) => {
        const installed = payment_providers
          .filter(({ is_installed }) => is_installed)
          .map(({ id }) => id)
        const firstChoice = installed.includes("stripe") ? ["stripe"] : ["manual"]
        return (
          <Checks
            label={t("markets.payment.label")}
            name="payment_providers"
            options={installed.map((id): Option => [id, paymentName(id)])}
            chosen={market?.payment_providers.map(({ id }) => id) ?? firstChoice}
          />
        )
      }}
    </Loaded>
  )
}

function MarketFields({ market, markets }: Props): ReactElement {
  const query = useGet<{ currencies: Currency[] }>("/currencies", { limit: 1000 })
  return (
    <Loaded query={query}>
      {({ currencies }) => (
        <>
          <Field
            label={common("label.name")}
            hint={t("markets.name.hint")}
            name="name"
            required
            maxLength={100}
            defaultValue={market?.name}
          />
          <CountriesField market={market} others={markets.filter(({ id }) => id !== market?.id)} />
          <PriceFields {...{ market, currencies }} />
          <PaymentField market={market} />
        </>
      )}
    </Loaded>
  )
}

export function MarketAction({ market, markets }: Props): ReactElement {
  async function save(values: Values, api: Api, form: FormData, edits: Edits): Promise<unknown> {
    const whole = {
      name: values.name,
      countries: form.getAll("countries"),
      currency_code: values.currency_code,
      tax_rate: Number(values.tax_rate),
      includes_tax: form.has("includes_tax"),
      payment_providers: form.getAll("payment_providers"),
    }
    const body: Partial<typeof whole> = Object.fromEntries(
      Object.entries(whole).filter(([name]) => !market || name in edits.values),
    )
    if (body.countries?.length === 0)
      throw new FieldErrors({ [COUNTRY_SEARCH]: t("markets.countries.required") })
    if (body.payment_providers?.length === 0) throw new Error(t("markets.payment.required"))
    return api.post(market ? `/markets/${market.id}` : "/markets", body)
  }

  return (
    <Action
      label={market ? common("action.edit") : t("markets.add.label")}
      title={market && common("action.editNamed", { name: market.name })}
      hint={market ? t("markets.edit.hint") : t("markets.add.hint")}
      isPrimary={!market}
      submit={common("action.save")}
      fieldByReason={{
        market_country_taken: COUNTRY_SEARCH,
        market_currency_in_use: "currency_code",
        market_currency_unknown: "currency_code",
        market_name_taken: "name",
      }}
      onSubmit={save}
    >
      <MarketFields {...{ market, markets }} />
    </Action>
  )
}

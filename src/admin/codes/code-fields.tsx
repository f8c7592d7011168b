import type { Region } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { decimalsOf, toDecimal } from "../../platform/amounts/currencies"
import type { Code, CodeType } from "../../types/codes"
import { FieldGrid, FormBody } from "../products/form-body"
import { dayOf, endOfDay, startOfDay, today } from "../shared/days"
import { Check, Field, MoneyField, SelectField, type Option } from "../shared/fields"
import { formatTime, toMinorUnits } from "../shared/format"
import { Card, Warning } from "../shared/layout"
import { t as common } from "../shared/messages"
import { currenciesOf, type DraftProps } from "./draft"
import { t } from "./messages"
import { amountsText, specialTerms } from "./terms"

interface Props extends DraftProps {
  code?: Code
  markets: Region[]
}

/** The largest amount or count that the database stores. */
const MAX_INTEGER = 2_147_483_647

const marketName = ({ name, currency_code }: Region): string =>
  common("field.withCurrency", { label: name, currency: currency_code.toUpperCase() })

function OfferFields({ code, markets, draft, onChange }: Props): ReactElement {
  const [currency] = currenciesOf(draft, markets, code)
  // A code that a program stored with a value of zero can still be saved.
  const isStoredZero = code?.type === draft.type && code.value === 0
  return (
    <>
      <SelectField
        label={t("codes.type")}
        hint={code?.is_on_orders ? t("codes.type.used") : undefined}
        name="type"
        disabled={code?.is_on_orders}
        value={draft.type}
        options={[
          ["percentage", t("codes.type.percentage")],
          ["fixed", t("codes.type.fixed")],
          ["free_shipping", t("codes.offer.freeShipping")],
        ]}
        onChange={({ target }) => onChange({ type: target.value as CodeType })}
      />
      {draft.type === "percentage" && (
        <Field
          label={t("codes.percentage")}
          name="value"
          type="number"
          required
          min={isStoredZero ? 0 : 1}
          max={100}
          step={1}
          value={draft.percentage}
          onChange={({ target }) => onChange({ percentage: target.value })}
        />
      )}
      {draft.type === "fixed" && (
        <>
          <SelectField
            label={t("codes.market")}
            hint={t("codes.market.hint")}
            name="region_ids"
            value={draft.regionIds.length === 1 ? draft.regionIds[0] : ""}
            options={[
              ["", common("field.chooseOne")],
              ...markets.map((market): Option => [market.id, marketName(market)]),
            ]}
            onChange={({ target }) => onChange({ regionIds: target.value ? [target.value] : [] })}
          />
          <MoneyField
            label={t("codes.amount")}
            name="value"
            code={currency}
            required
            min={isStoredZero ? 0 : 10 ** -decimalsOf(currency)}
            max={toDecimal(MAX_INTEGER, currency)}
            value={draft.amount}
            onChange={({ target }) => onChange({ amount: target.value })}
          />
          <SelectField
            label={t("codes.allocation")}
            value={draft.allocation}
            options={[
              ["total", t("codes.allocation.total")],
              ["item", t("codes.allocation.item")],
            ]}
            onChange={({ target }) => onChange({ allocation: target.value as Code["allocation"] })}
          />
        </>
      )}
    </>
  )
}

const MarketChecks = ({ markets, draft: { regionIds }, onChange }: Props): ReactElement => (
  <fieldset className="gap-x-base gap-y-2xsmall flex flex-wrap [overflow-wrap:anywhere]">
    <legend className="txt-compact-small-plus mb-1">{t("codes.markets")}</legend>
    {markets.map((market) => (
      <Check
        key={market.id}
        label={marketName(market)}
        checked={regionIds.includes(market.id)}
        onChange={({ target }) =>
          onChange({
            regionIds: target.checked
              ? [...regionIds, market.id]
              : regionIds.filter((id) => id !== market.id),
          })
        }
      />
    ))}
  </fieldset>
)

export function DetailsCard(props: Props): ReactElement {
  const { code, markets, draft, onChange } = props
  const terms = code ? specialTerms(code) : []
  const hasOwnRule = !code?.parent
  return (
    <Card title={t(code ? "codes.details" : "codes.new")}>
      <FormBody>
        {terms.length > 0 && <Warning>{terms.join("\n")}</Warning>}
        {!markets.length && <Warning>{t("codes.markets.none")}</Warning>}
        <FieldGrid>
          <Field
            label={t("codes.code")}
            hint={t("codes.code.hint")}
            name="code"
            required
            maxLength={255}
            autoComplete="off"
            autoCapitalize="characters"
            value={draft.code}
            onChange={({ target }) => onChange({ code: target.value })}
          />
          {hasOwnRule && <OfferFields {...props} />}
          {hasOwnRule && (
            <Field
              label={common("label.description")}
              hint={t("codes.description.hint")}
              name="description"
              value={draft.description}
              onChange={({ target }) => onChange({ description: target.value })}
            />
          )}
        </FieldGrid>
        {hasOwnRule && draft.type !== "fixed" && <MarketChecks {...props} />}
      </FormBody>
    </Card>
  )
}

/** Says at what time a code starts or ends, if the stored time is in the middle of the day that the field shows. */
function timeHint(instant: string | null | undefined, day: string): string | undefined {
  if (!instant || dayOf(instant) !== day || [startOfDay(day), endOfDay(day)].includes(instant))
    return undefined
  return t("codes.exactTime", { time: formatTime(instant) })
}

export function LimitsCard({ code, markets, draft, onChange }: Props): ReactElement {
  const currencies = currenciesOf(draft, markets, code)
  const [currency] = currencies
  return (
    <Card title={t("codes.limits")}>
      <FormBody>
        <div className="gap-base small:grid-cols-2 grid grid-cols-1">
          <Field
            label={t("codes.firstDay")}
            hint={timeHint(code?.starts_at, draft.firstDay) ?? t("codes.firstDay.hint")}
            name="starts_at"
            type="date"
            max="9999-12-30"
            value={draft.firstDay}
            onChange={({ target }) => onChange({ firstDay: target.value })}
          />
          <Field
            label={t("codes.lastDay")}
            hint={timeHint(code?.ends_at, draft.lastDay) ?? t("codes.lastDay.hint")}
            name="ends_at"
            min={code ? undefined : today()}
            type="date"
            max="9999-12-31"
            value={draft.lastDay}
            onChange={({ target }) => onChange({ lastDay: target.value })}
          />
          <Field
            label={t("codes.usageLimit")}
            hint={t("codes.usageLimit.hint")}
            name="usage_limit"
            type="number"
            min={1}
            max={MAX_INTEGER}
            step={1}
            value={draft.usageLimit}
            onChange={({ target }) => onChange({ usageLimit: target.value })}
          />
          <MoneyField
            label={t("codes.maxAmount")}
            hint={
              draft.maxAmount && currencies.length > 1
                ? t("codes.maxAmount.inCurrencies", {
                    amounts: amountsText(toMinorUnits(draft.maxAmount, currency), currencies),
                  })
                : t("codes.maxAmount.hint")
            }
            name="max_amount"
            code={currency}
            max={toDecimal(MAX_INTEGER, currency)}
            value={draft.maxAmount}
            onChange={({ target }) => onChange({ maxAmount: target.value })}
          />
        </div>
        <Check
          label={t("codes.isOn")}
          checked={draft.isOn}
          onChange={({ target }) => onChange({ isOn: target.checked })}
        />
      </FormBody>
    </Card>
  )
}

import type { Currency, Region } from "@medusajs/medusa"
import { useState, type ReactElement } from "react"
import { Check, Field, SelectField, type Option } from "../shared/fields"
import { compareNames, currencyName, formatMoney, toMinorUnits } from "../shared/format"
import { Warning } from "../shared/layout"
import { t as common } from "../shared/messages"
import { t } from "./messages"

function exampleOf(code: string, rate: number, includesTax: boolean): string {
  const listed = toMinorUnits("100", code)
  const added = Math.round((listed * rate) / 100)
  const included = Math.round((listed * rate) / (100 + rate))
  const price = formatMoney(listed, code)
  return includesTax
    ? t("markets.includesTax.yes", { price, tax: formatMoney(included, code) })
    : t("markets.includesTax.no", {
        price,
        tax: formatMoney(added, code),
        total: formatMoney(listed + added, code),
      })
}

/** A market's currency and tax. Each change says what it does to the prices that exist. */
export function PriceFields({
  market,
  currencies,
}: {
  market?: Region
  currencies: Currency[]
}): ReactElement {
  const [code, setCode] = useState(market?.currency_code ?? "")
  const [rate, setRate] = useState(market?.tax_rate ?? 0)
  const [includesTax, setIncludesTax] = useState(market?.includes_tax ?? false)
  const currencyIncludesTax = currencies.some((each) => each.code === code && each.includes_tax)
  const options = currencies
    .map(({ code, name }): Option => [
      code,
      t("markets.currency.option", {
        name: currencyName({ code, name }),
        code: code.toUpperCase(),
      }),
    ])
    .sort((a, b) => compareNames(a[1], b[1]))
  return (
    <>
      <SelectField
        label={common("label.currency")}
        name="currency_code"
        required
        defaultValue={market?.currency_code}
        options={[["", common("field.chooseOne")], ...options]}
        onChange={({ target }) => setCode(target.value)}
      />
      {market && code && code !== market.currency_code && (
        <Warning>{t("markets.currency.change", { code: code.toUpperCase() })}</Warning>
      )}
      <Field
        label={t("markets.tax.rate")}
        name="tax_rate"
        type="number"
        required
        min={0}
        max={100}
        step={0.001}
        defaultValue={market?.tax_rate}
        onChange={({ target }) => setRate(Math.max(0, Number(target.value)))}
      />
      {market && rate !== market.tax_rate && <Warning>{t("markets.tax.change")}</Warning>}
      <div>
        <Check
          label={t("markets.includesTax.label")}
          name="includes_tax"
          checked={includesTax}
          onChange={({ target }) => setIncludesTax(target.checked)}
        />
        {code && (
          <p className="txt-small text-ui-fg-subtle">
            {exampleOf(code, rate, includesTax || currencyIncludesTax)}
          </p>
        )}
      </div>
      {currencyIncludesTax && !includesTax && (
        <Warning>{t("markets.includesTax.byCurrency", { code: code.toUpperCase() })}</Warning>
      )}
      {market && !currencyIncludesTax && includesTax !== market.includes_tax && (
        <Warning>
          {includesTax ? t("markets.includesTax.turnedOn") : t("markets.includesTax.turnedOff")}
        </Warning>
      )}
    </>
  )
}

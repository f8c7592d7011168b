import { useState, type ReactElement } from "react"
import { useCurrencies } from "../../../../admin/shared/currencies"
import type { Values } from "../../../../admin/shared/edits"
import { Field, MoneyField, optionsOf, SelectField } from "../../../../admin/shared/fields"
import { Action } from "../../../../admin/shared/form"
import { inWords, toMinorUnits } from "../../../../admin/shared/format"
import { Picker, type LISTS } from "../../../../admin/shared/picker"
import type { AdminCommissionRule } from "../../../../types/admin"
import { GROUPS } from "./describe"

const FEE = "fee_"
const HINT = "It applies to sales from now on. Those that have been made keep their commission."

function Terms({ rule }: { rule?: AdminCommissionRule }): ReactElement {
  const fees = new Map(rule?.fixed_fees.map(({ currency_code, amount }) => [currency_code, amount]))
  const codes = new Set([...useCurrencies(), ...fees.keys()])
  return (
    <>
      <Field
        label="Rate (%)"
        name="rate"
        type="number"
        min={0}
        max={100}
        step={0.0001}
        required
        defaultValue={rule?.rate}
      />
      <SelectField
        label="Taken of"
        name="includes_shipping"
        defaultValue={rule?.includes_shipping ? "yes" : ""}
        options={[
          ["", "The goods"],
          ["yes", "The goods and their shipping"],
        ]}
      />
      {[...codes].map((code) => (
        <MoneyField
          key={code}
          label="Fixed fee for each unit"
          name={FEE + code}
          code={code}
          amount={fees.get(code)}
        />
      ))}
    </>
  )
}

function toRule({ rate, includes_shipping, ...rest }: Values): object {
  const given = Object.entries(rest).filter(([, value]) => value)
  const fixed_fees = given
    .filter(([name]) => name.startsWith(FEE))
    .map(([name, text]) => [name.slice(FEE.length), text])
    .map(([currency_code, text]) => ({ currency_code, amount: toMinorUnits(text, currency_code) }))
  const scope = given.filter(([name]) => name.endsWith("_id"))
  return {
    rate: Number(rate),
    includes_shipping: Boolean(includes_shipping),
    fixed_fees,
    ...Object.fromEntries(scope),
  }
}

function Scope({ storeId }: { storeId?: string }): ReactElement {
  const [kind, setKind] = useState<keyof typeof LISTS | "">("")
  return (
    <>
      {!storeId && <Picker kind="store" label="Store" name="store_id" none="Every store" />}
      <SelectField
        label="Applies to"
        options={[["", "All products"], ...optionsOf("product", ...GROUPS)]}
        onChange={({ target }) => setKind(target.value as typeof kind)}
      />
      {kind && (
        <Picker
          key={kind}
          kind={kind}
          label={inWords(kind)}
          name={`${kind}_id`}
          none="Choose one"
          required
        />
      )}
    </>
  )
}

export const NewRule = ({ storeId }: { storeId?: string }): ReactElement => (
  <Action
    label="New rule"
    hint={HINT}
    submit="Save"
    onSubmit={(values, api) =>
      api.post("/commission-rules", { store_id: storeId, ...toRule(values) })
    }
  >
    <Scope storeId={storeId} />
    <Terms />
  </Action>
)

export const RuleActions = (rule: AdminCommissionRule): ReactElement => (
  <>
    <Action
      label="Edit"
      title="Edit the rule"
      hint={HINT}
      submit="Save"
      onSubmit={(values, api) => api.post(`/commission-rules/${rule.id}`, toRule(values))}
    >
      <Terms rule={rule} />
    </Action>
    <Action
      label="Delete"
      title="Delete the rule"
      hint="Its products fall under the next most specific rule."
      isDangerous
      onSubmit={(_, api) => api.delete(`/commission-rules/${rule.id}`)}
    />
  </>
)

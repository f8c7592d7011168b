import { useState, type ReactElement } from "react"
import { useCurrencies } from "../../../../admin/shared/currencies"
import type { Values } from "../../../../admin/shared/edits"
import { Field, MoneyField, SelectField, type Option } from "../../../../admin/shared/fields"
import { Action } from "../../../../admin/shared/form"
import { toMinorUnits } from "../../../../admin/shared/format"
import { t as common } from "../../../../admin/shared/messages"
import { Picker } from "../../../../admin/shared/picker"
import type { AdminCommissionRule } from "../../../../types/admin"
import { t } from "../messages"
import { GROUPS } from "./describe"
import { t as precedence } from "./precedence-messages"

const SCOPES = ["product", ...GROUPS] as const
const FEE = "fee_"
const HINT = t("commission.rule.hint")

function Terms({ rule }: { rule?: AdminCommissionRule }): ReactElement {
  const fees = new Map(rule?.fixed_fees.map(({ currency_code, amount }) => [currency_code, amount]))
  const codes = new Set([...useCurrencies(), ...fees.keys()])
  return (
    <>
      <Field
        label={t("commission.rule.rate")}
        name="rate"
        type="number"
        min={0}
        max={100}
        step={0.0001}
        required
        defaultValue={rule?.rate}
      />
      <SelectField
        label={t("commission.rule.base")}
        name="includes_shipping"
        defaultValue={rule?.includes_shipping ? "yes" : ""}
        options={[
          ["", t("commission.rule.baseGoods")],
          ["yes", t("commission.rule.baseGoodsAndShipping")],
        ]}
      />
      {[...codes].map((code) => (
        <MoneyField
          key={code}
          label={t("commission.rule.fixedFee")}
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
  const [kind, setKind] = useState<(typeof SCOPES)[number] | "">("")
  return (
    <>
      {!storeId && (
        <Picker
          kind="store"
          label={common("kind.store")}
          name="store_id"
          none={common("filter.everyStore")}
        />
      )}
      <SelectField
        label={t("commission.rule.scope")}
        options={[
          ["", t("commission.allProducts")],
          ...SCOPES.map((each): Option => [each, common(`kind.${each}`)]),
        ]}
        onChange={({ target }) => setKind(target.value as typeof kind)}
      />
      {kind && (
        <Picker
          key={kind}
          kind={kind}
          label={common(`kind.${kind}`)}
          name={`${kind}_id`}
          none={common("field.chooseOne")}
          required
        />
      )}
    </>
  )
}

export const NewRule = ({ storeId }: { storeId?: string }): ReactElement => (
  <Action
    label={t("commission.rule.new")}
    hint={HINT}
    submit={common("action.save")}
    fieldByReason={{ commission_product_not_of_store: "product_id" }}
    onSubmit={(values, api) =>
      api.post("/commission-rules", { store_id: storeId, ...toRule(values) })
    }
  >
    <Scope storeId={storeId} />
    <Terms />
  </Action>
)

function deleteHintOf(rule: AdminCommissionRule): string {
  if (rule.superseded_by) return precedence("commission.precedence.deleteSuperseded")
  if (rule.supersedes) return precedence("commission.precedence.deleteWinner")
  const isDefault = !rule.store_id && SCOPES.every((scope) => !rule[`${scope}_id`])
  return isDefault ? t("commission.rule.deleteDefaultHint") : t("commission.rule.deleteHint")
}

export const RuleActions = (rule: AdminCommissionRule): ReactElement => (
  <>
    <Action
      label={common("action.edit")}
      title={t("commission.rule.editTitle")}
      hint={HINT}
      submit={common("action.save")}
      onSubmit={(values, api) => api.post(`/commission-rules/${rule.id}`, toRule(values))}
    >
      <Terms rule={rule} />
    </Action>
    <Action
      label={common("action.delete")}
      title={t("commission.rule.deleteTitle")}
      hint={deleteHintOf(rule)}
      isDangerous
      onSubmit={(_, api) => api.delete(`/commission-rules/${rule.id}`)}
    />
  </>
)

import type { Region, ShippingOption } from "@medusajs/medusa"
import { useState, type ReactElement } from "react"
import type { WeightBand } from "../../types/shipping"
import { DeleteAction } from "../dependents/delete-action"
import { useGet } from "../shared/api"
import { changedOf, type Edits, type Values } from "../shared/edits"
import { Check, Checks, Field, MoneyField, SelectField } from "../shared/fields"
import { Action } from "../shared/form"
import { countryName, inWords, toMinorUnits } from "../shared/format"
import { Loaded } from "../shared/layout"
import { t as common } from "../shared/messages"
import { RowActions } from "../shared/table"
import { Zone } from "../shared/zone"
import { isStaff } from "../shell/role"
import { t } from "./messages"
import { BandFields, bandsIn } from "./weight-bands"

const REQUIREMENTS = {
  min_subtotal: t("shipping.minSubtotal"),
  max_subtotal: t("shipping.maxSubtotal"),
}

interface Props {
  region: Region
  option?: ShippingOption
}

function PriceFields({ code, option }: { code: string; option?: ShippingOption }): ReactElement {
  const [isByWeight, setByWeight] = useState(Boolean(option?.weight_bands))
  return (
    <>
      {!option?.is_return && option?.price_type !== "calculated" && (
        <SelectField
          label={t("shipping.pricing.label")}
          name="pricing"
          value={isByWeight ? "weight" : "items"}
          onChange={({ target }) => setByWeight(target.value === "weight")}
          options={[
            ["items", t("shipping.pricing.items")],
            ["weight", t("shipping.pricing.weight")],
          ]}
        />
      )}
      {isByWeight ? (
        <BandFields bands={option?.weight_bands} code={code} />
      ) : (
        <>
          {" "}
          <MoneyField
            label={common("label.price")}
            name="amount"
            code={code}
            amount={option?.amount}
            required={option?.price_type !== "calculated"}
          />
          <MoneyField
            label={t("shipping.furtherItem.label")}
            hint={t("shipping.furtherItem.hint")}
            name="further_item_amount"
            code={code}
            amount={option?.further_item_amount}
          />
        </>
      )}
    </>
  )
}

/** The bands are sent only if they have changed. They replace the price for each further item. */
function bandChanges(values: Values, code: string, option?: ShippingOption): object {
  const weight_bands = bandsIn(values, code)
  const pairsOf = (bands?: WeightBand[] | null): string =>
    JSON.stringify(bands?.map(({ max_weight, amount }) => [max_weight, amount]) ?? [])
  if (pairsOf(weight_bands) === pairsOf(option?.weight_bands)) return {}
  return weight_bands ? { weight_bands, further_item_amount: null } : { weight_bands }
}

const Terms = ({
  region: { currency_code: code, countries, includes_tax },
  option,
}: Props): ReactElement => (
  <>
    <Field label={common("label.name")} name="name" required defaultValue={option?.name} />
    <PriceFields code={code} option={option} />
    <p className="txt-small text-ui-fg-subtle">
      {t((option?.includes_tax ?? includes_tax) ? "shipping.tax.included" : "shipping.tax.added")}
    </p>
    <MoneyField
      label={t("shipping.freeAbove")}
      hint={t("shipping.thresholdHint")}
      name="free_above"
      code={code}
      amount={option?.free_above}
    />
    {countries.length > 1 && (
      <Checks
        label={t("shipping.countries.label")}
        name="countries"
        options={countries.map(({ iso_2 }) => [iso_2, countryName(iso_2)])}
        chosen={option?.countries ?? []}
      />
    )}
    {Object.entries(REQUIREMENTS).map(([name, label]) => (
      <MoneyField
        key={name}
        {...{ name, label, code }}
        hint={t("shipping.thresholdHint")}
        amount={option?.requirements?.find(({ type }) => type === name)?.amount}
      />
    ))}
  </>
)

const termsOf = (
  values: Values,
  form: FormData,
  edits: Edits,
  { region: { currency_code: code }, option }: Props,
): object => ({
  ...changedOf(edits, ["name"]),
  ...changedOf(edits, ["amount", "further_item_amount", "free_above"], (text) =>
    toMinorUnits(text, code),
  ),
  ...bandChanges(values, code, option),
  countries: "countries" in edits.values ? form.getAll("countries") : undefined,
  // Medusa's route needs `requirements` on every update, even when they have not changed.
  requirements: Object.keys(REQUIREMENTS)
    .filter((type) => values[type])
    .map((type) => ({
      id: option?.requirements?.find((each) => each.type === type)?.id,
      type,
      amount: toMinorUnits(values[type], code),
    })),
})

interface Provider {
  provider_id: string
  options: { id: string; name?: string; is_return?: boolean }[]
}

function providerName(id: string): string {
  const key = `shipping.provider.${id}` as const
  return t.has(key) ? t(key) : inWords(id)
}

/** Each value is the JSON of the request fields that the choice sets. */
function MethodChoice({ providers }: { providers: Provider[] }): ReactElement {
  const methods = providers.flatMap(({ provider_id, options }) =>
    options.map((data) => ({
      value: JSON.stringify({ provider_id, data, is_return: Boolean(data.is_return) }),
      isReturn: data.is_return,
      label: t(data.is_return ? "shipping.method.returns" : "shipping.method.deliveries", {
        name: data.name ?? providerName(provider_id),
      }),
    })),
  )
  const deliveries = methods.filter(({ isReturn }) => !isReturn)
  const returns = methods.filter(({ isReturn }) => isReturn)
  if (deliveries.length === 1 && returns.length <= 1)
    return (
      <>
        {/* The form reads the last value of a name, so the ticked box replaces this one. */}
        <input type="hidden" name="method" value={deliveries[0].value} />
        {returns.length > 0 && (
          <Check label={t("shipping.method.isReturn")} name="method" value={returns[0].value} />
        )}
      </>
    )
  return (
    <SelectField
      label={t("shipping.method.label")}
      hint={t("shipping.method.hint")}
      name="method"
      required
      options={methods.map(({ value, label }) => [value, label])}
    />
  )
}

function MethodField({ region }: Props): ReactElement {
  const query = useGet<{ fulfillment_options: Provider[] }>(
    `/regions/${region.id}/fulfillment-options`,
  )
  return (
    <Loaded query={query}>
      {({ fulfillment_options }) => <MethodChoice providers={fulfillment_options} />}
    </Loaded>
  )
}

export const NewOption = ({ region }: Props): ReactElement => (
  <Action
    label={t("shipping.add.label")}
    hint={t(isStaff() ? "shipping.add.hint" : "shipping.add.hintForSuperAdmins", {
      region: region.name,
    })}
    submit={common("action.save")}
    onSubmit={(values, api, form, edits) =>
      api.post("/shipping-options", {
        ...JSON.parse(values.method ?? "{}"),
        ...termsOf(values, form, edits, { region }),
        region_id: region.id,
        price_type: "flat_rate",
        includes_tax: region.includes_tax,
      })
    }
  >
    <Terms region={region} />
    <MethodField region={region} />
  </Action>
)

export const OptionActions = (props: Required<Props>): ReactElement => (
  <RowActions>
    <Action
      label={common("action.edit")}
      title={common("action.editNamed", { name: props.option.name })}
      hint={t("shipping.edit.hint")}
      submit={common("action.save")}
      onSubmit={(values, api, form, edits) =>
        api.post(`/shipping-options/${props.option.id}`, termsOf(values, form, edits, props))
      }
    >
      <Terms {...props} />
    </Action>
    <Zone name="shipping_option.actions" option={props.option} />
    <DeleteAction
      kind="shipping_option"
      id={props.option.id}
      title={common("action.deleteNamed", { name: props.option.name })}
      hint={t("shipping.delete.hint")}
      onSubmit={(_, api) => api.delete(`/shipping-options/${props.option.id}`)}
    />
  </RowActions>
)

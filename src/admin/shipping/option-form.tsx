import type { Region, ShippingOption } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useGet } from "../shared/api"
import { changedOf, type Edits, type Values } from "../shared/edits"
import { Checks, Field, MoneyField, SelectField } from "../shared/fields"
import { Action } from "../shared/form"
import { inWords, toMinorUnits } from "../shared/format"
import { Loaded } from "../shared/layout"
import { RowActions } from "../shared/table"

const REQUIREMENTS = { min_subtotal: "Only for orders from", max_subtotal: "Only for orders up to" }

interface Props {
  region: Region
  option?: ShippingOption
}

const Terms = ({ region: { currency_code: code, countries }, option }: Props): ReactElement => (
  <>
    <Field label="Name" name="name" required defaultValue={option?.name} />
    <MoneyField
      label="Price"
      name="amount"
      code={code}
      amount={option?.amount}
      required={option?.price_type !== "calculated"}
    />
    <MoneyField
      label="Each further item"
      hint="Optional. The price above is then for the first."
      name="further_item_amount"
      code={code}
      amount={option?.further_item_amount}
    />
    <MoneyField
      label="Free from"
      hint="Optional. It counts only your own products in the cart."
      name="free_above"
      code={code}
      amount={option?.free_above}
    />
    {countries.length > 1 && (
      <Checks
        label="Only to these countries (none for all)"
        name="countries"
        options={countries.map(({ iso_2, display_name }) => [iso_2, display_name])}
        chosen={option?.countries ?? []}
      />
    )}
    {Object.entries(REQUIREMENTS).map(([name, label]) => (
      <MoneyField
        key={name}
        {...{ name, label, code }}
        hint="Optional. It counts only your own products in the cart."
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
  countries: "countries" in edits.values ? form.getAll("countries") : undefined,
  // Medusa's route cannot do without them.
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

/** Each choice's value is the part of the request that it stands for. */
function MethodField({ region }: Props): ReactElement {
  const query = useGet<{ fulfillment_options: Provider[] }>(
    `/regions/${region.id}/fulfillment-options`,
  )
  return (
    <Loaded query={query}>
      {({ fulfillment_options }) => (
        <SelectField
          label="Method"
          name="method"
          required
          options={fulfillment_options.flatMap(({ provider_id, options }) =>
            options.map((data): [string, string] => [
              JSON.stringify({ provider_id, data, is_return: Boolean(data.is_return) }),
              `${data.is_return ? "Returns" : "Deliveries"}: ${data.name ?? inWords(provider_id)}`,
            ]),
          )}
        />
      )}
    </Loaded>
  )
}

export const NewOption = ({ region }: Props): ReactElement => (
  <Action
    label="Add option"
    hint={`Shoppers in ${region.name} choose one of your options for your part of their cart.`}
    submit="Save"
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
      label="Edit"
      title={`Edit ${props.option.name}`}
      hint="Orders that have been placed keep their price."
      submit="Save"
      onSubmit={(values, api, form, edits) =>
        api.post(`/shipping-options/${props.option.id}`, termsOf(values, form, edits, props))
      }
    >
      <Terms {...props} />
    </Action>
    <Action
      label="Delete"
      title={`Delete ${props.option.name}`}
      hint="Shoppers can no longer choose it."
      isDangerous
      onSubmit={(_, api) => api.delete(`/shipping-options/${props.option.id}`)}
    />
  </RowActions>
)

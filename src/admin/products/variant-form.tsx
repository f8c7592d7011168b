import type { Product, ProductVariant } from "@medusajs/medusa"
import type { ReactElement } from "react"
import type { Api } from "../shared/api"
import { changedOf, type Edits, type Values } from "../shared/edits"
import { Check, Field, MoneyField } from "../shared/fields"
import { Action } from "../shared/form"
import { t as common } from "../shared/messages"
import { AttributeFields, changedAttributes } from "./attributes"
import { t } from "./messages"
import {
  priceField,
  priceIn,
  priceOf,
  savePricesAndStock,
  usePriceScopes,
} from "./prices-and-stock"
import { ReviewWarning } from "./review"

const CODES = {
  sku: t("variants.sku"),
  barcode: t("variants.barcode"),
  ean: t("variants.ean"),
  upc: t("variants.upc"),
}

const SWITCHES = {
  manage_inventory: t("variants.manageInventory"),
  allow_backorder: t("variants.allowBackorder"),
}

interface Props {
  product: Product
  variant?: ProductVariant
}

export function VariantForm({ product, variant }: Props): ReactElement {
  const scopes = usePriceScopes(product.variants)
  const [id, path] = [variant?.id ?? "new", `/products/${product.id}/variants`]

  async function save(values: Values, api: Api, _: FormData, edits: Edits): Promise<unknown> {
    const options = product.options.map((option) => ({
      option_id: option.id,
      value: values[option.id],
    }))
    const switches = Object.keys(SWITCHES).filter((name) => !variant || name in edits.values)
    const fields = {
      ...changedOf(edits, ["title", ...Object.keys(CODES)]),
      ...changedAttributes(edits),
      ...Object.fromEntries(switches.map((name) => [name, Boolean(values[name])])),
    }
    if (!variant) {
      const prices = scopes
        .map((scope) => priceField(id, scope))
        .filter((name) => values[name])
        .map((name) => priceOf(name, values[name]))
      const title =
        values.title || options.map(({ value }) => value).join(" / ") || t("variants.defaultName")
      return api.post(path, {
        ...fields,
        title,
        options,
        prices,
        inventory_quantity: Number(values["new.stock"]),
      })
    }
    const renamed = options.filter(({ option_id }) => option_id in edits.values)
    if (renamed.length || Object.keys(fields).length)
      await api.post(`${path}/${id}`, { ...fields, options: renamed })
    // Stock is saved last. It is sent as a difference, which a retry after a later failure would apply
    // twice.
    return savePricesAndStock(api, edits)
  }

  return (
    <Action
      label={variant ? common("action.edit") : t("variants.add")}
      title={variant ? common("action.editNamed", { name: variant.title }) : t("variants.add")}
      hint={t("variants.edit.hint")}
      submit={common("action.save")}
      onSubmit={save}
    >
      <ReviewWarning product={product} />
      {product.options.map(({ id, title }) => (
        <Field
          key={id}
          label={title}
          name={id}
          required
          defaultValue={variant?.options.find(({ option_id }) => option_id === id)?.value}
        />
      ))}
      <Field
        label={common("label.name")}
        hint={t("variants.name.hint")}
        name="title"
        required={Boolean(variant)}
        defaultValue={variant?.title}
      />
      {scopes.map((scope) => (
        <MoneyField
          key={scope.key}
          label={
            scope.region
              ? t("variants.regionPriceLabel", { region: scope.region })
              : common("label.price")
          }
          name={priceField(id, scope)}
          code={scope.code}
          amount={variant && priceIn(variant, scope)}
        />
      ))}
      <Field
        label={common("label.inStock")}
        name={`${id}.stock`}
        type="number"
        required
        min={Math.min(0, variant?.inventory_quantity ?? 0)}
        defaultValue={variant?.inventory_quantity ?? 0}
      />
      {Object.entries(SWITCHES).map(([name, label]) => (
        <Check
          key={name}
          {...{ name, label }}
          defaultChecked={variant ? Object(variant)[name] : name === "manage_inventory"}
        />
      ))}
      <div className="gap-base grid grid-cols-2">
        {Object.entries(CODES).map(([name, label]) => (
          <Field key={name} {...{ name, label }} defaultValue={Object(variant)[name] ?? ""} />
        ))}
      </div>
      <AttributeFields of={variant} />
    </Action>
  )
}

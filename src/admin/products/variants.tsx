import type { Product } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { linesOfText } from "../../platform/language/lines"
import type { Api } from "../shared/api"
import type { Edits, Values } from "../shared/edits"
import { Field } from "../shared/fields"
import { Action } from "../shared/form"
import { Card } from "../shared/layout"
import { t as common } from "../shared/messages"
import { RowActions, Rows } from "../shared/table"
import { t } from "./messages"
import { priceText, usePriceScopes } from "./prices-and-stock"
import { ReviewWarning } from "./review"
import { VariantForm } from "./variant-form"

function EditOptions({ product }: { product: Product }): ReactElement {
  const path = `/products/${product.id}/options`

  async function save(
    _: Values,
    api: Api,
    __: FormData,
    { values: { added, ...renamed } }: Edits,
  ): Promise<void> {
    for (const [id, title] of Object.entries(renamed))
      await (title ? api.post(`${path}/${id}`, { title }) : api.delete(`${path}/${id}`))
    if (added) await api.post(path, { title: added })
  }

  return (
    <Action
      label={t("variants.options.label")}
      hint={t("variants.options.hint")}
      submit={common("action.save")}
      onSubmit={save}
    >
      <ReviewWarning product={product} />
      {product.options.map(({ id, title }, index) => (
        <Field
          key={id}
          label={t("variants.options.numbered", { number: index + 1 })}
          name={id}
          defaultValue={title}
        />
      ))}
      <Field label={t("variants.options.new")} name="added" />
    </Action>
  )
}

export function VariantsCard({ product }: { product: Product }): ReactElement {
  const scopes = usePriceScopes(product.variants)
  return (
    <Card
      id="variants"
      title={t("variants.title")}
      actions={
        <>
          <EditOptions product={product} />
          <VariantForm product={product} />
        </>
      }
    >
      <Rows
        rows={product.variants}
        empty={t("variants.empty")}
        columns={{
          [common("label.variant")]: ({ title, sku }) => linesOfText(title, sku),
          [common("label.price")]: (variant) => priceText(variant, scopes),
          [common("label.inStock")]: ({ manage_inventory, inventory_quantity }) =>
            manage_inventory ? inventory_quantity : t("stock.notCounted"),
          Actions: (variant) => (
            <RowActions>
              <VariantForm {...{ product, variant }} />
              <Action
                label={common("action.delete")}
                title={common("action.deleteNamed", { name: variant.title })}
                hint={t("products.delete.hint")}
                isDangerous
                onSubmit={(_, api) => api.delete(`/products/${product.id}/variants/${variant.id}`)}
              />
            </RowActions>
          ),
        }}
      />
    </Card>
  )
}

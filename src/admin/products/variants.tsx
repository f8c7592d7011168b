import type { Product } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { linesOfText } from "../../platform/language/lines"
import type { Api } from "../shared/api"
import type { Edits, Values } from "../shared/edits"
import { Field } from "../shared/fields"
import { Action } from "../shared/form"
import { Card } from "../shared/layout"
import { RowActions, Rows } from "../shared/table"
import { priceText, usePlaces } from "./offers"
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
      label="Options"
      hint="What its variants differ in, such as size or colour. Empty one to remove it."
      submit="Save"
      onSubmit={save}
    >
      <ReviewWarning product={product} />
      {product.options.map(({ id, title }, index) => (
        <Field key={id} label={`Option ${index + 1}`} name={id} defaultValue={title} />
      ))}
      <Field label="New option" name="added" />
    </Action>
  )
}

export function VariantsCard({ product }: { product: Product }): ReactElement {
  const places = usePlaces(product.variants)
  return (
    <Card
      id="variants"
      title="Variants"
      actions={
        <>
          <EditOptions product={product} />
          <VariantForm product={product} />
        </>
      }
    >
      <Rows
        rows={product.variants}
        empty="It needs a variant, which has the price and the stock."
        columns={{
          Variant: ({ title, sku }) => linesOfText(title, sku),
          Price: (variant) => priceText(variant, places),
          "In stock": ({ manage_inventory, inventory_quantity }) =>
            manage_inventory ? inventory_quantity : "Not counted",
          Actions: (variant) => (
            <RowActions>
              <VariantForm {...{ product, variant }} />
              <Action
                label="Delete"
                title={`Delete ${variant.title}`}
                hint="Orders that have it keep it."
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

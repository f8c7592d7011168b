import type { Product, ProductVariant } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { changedOf, type Edits } from "../shared/edits"
import { Field, TextField } from "../shared/fields"
import { Action } from "../shared/form"
import { Card, Facts } from "../shared/layout"
import { ReviewWarning } from "./review"
const NUMBERS = { weight: "Weight", length: "Length", width: "Width", height: "Height" }

const TEXTS = {
  material: "Material",
  origin_country: "Country of origin",
  hs_code: "HS code",
  mid_code: "MID code",
}

export const ATTRIBUTE_NAMES = Object.keys({ ...NUMBERS, ...TEXTS })

type Goods = Product | ProductVariant

export const AttributeFields = ({ of }: { of?: Goods }): ReactElement => (
  <div className="gap-base grid grid-cols-2">
    {Object.entries({ ...NUMBERS, ...TEXTS }).map(([name, label]) => (
      <Field
        key={name}
        {...{ name, label }}
        {...(name in NUMBERS && { type: "number", min: 0 })}
        defaultValue={Object(of)[name] ?? ""}
      />
    ))}
  </div>
)

export const changedAttributes = (edits: Edits): object => ({
  ...changedOf(edits, Object.keys(NUMBERS), Number),
  ...changedOf(edits, Object.keys(TEXTS)),
})

/** Medusa merges metadata, and takes an empty text for a key that is to go. */
function changedMetadata({ values, before }: Edits): object | undefined {
  if (values.metadata === undefined) return undefined
  const [old, now] = [before.metadata, values.metadata].map((text) => JSON.parse(text || "{}"))
  const keys = Object.keys({ ...old, ...now }).filter(
    (key) => JSON.stringify(old[key]) !== JSON.stringify(now[key]),
  )
  return Object.fromEntries(keys.map((key) => [key, now[key] ?? ""]))
}

export function AttributesCard({ product }: { product: Product }): ReactElement {
  const known = Object.entries({ ...NUMBERS, ...TEXTS }).flatMap(([name, label]) =>
    Object(product)[name] ? [[label, Object(product)[name]]] : [],
  )
  return (
    <Card
      title="Attributes"
      hint={!known.length && "Size, weight and what customs ask for."}
      actions={
        <Action
          label="Edit"
          title="Edit attributes"
          hint="A variant can have its own."
          submit="Save"
          onSubmit={(_, api, __, edits) =>
            api.post(`/products/${product.id}`, {
              ...changedAttributes(edits),
              metadata: changedMetadata(edits),
            })
          }
        >
          <ReviewWarning product={product} />
          <AttributeFields of={product} />
          <TextField
            label="Metadata"
            hint="JSON, for your own programs. Storefronts can read it."
            name="metadata"
            defaultValue={product.metadata ? JSON.stringify(product.metadata, null, 2) : ""}
          />
        </Action>
      }
    >
      {known.length > 0 && <Facts isSmall of={Object.fromEntries(known)} />}
    </Card>
  )
}

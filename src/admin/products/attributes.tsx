import type { Product, ProductVariant } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { changedOf, type Edits } from "../shared/edits"
import { Field, TextField } from "../shared/fields"
import { Action } from "../shared/form"
import { Card, Facts } from "../shared/layout"
import { t as common } from "../shared/messages"
import { t } from "./messages"
import { ReviewWarning } from "./review"

const NUMBERS = {
  weight: t("attributes.weight"),
  length: t("attributes.length"),
  width: t("attributes.width"),
  height: t("attributes.height"),
}

const TEXTS = {
  material: t("attributes.material"),
  origin_country: t("attributes.originCountry"),
  hs_code: t("attributes.hsCode"),
  mid_code: t("attributes.midCode"),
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

/** Medusa merges metadata, and deletes a key whose value is an empty string. */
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
      title={t("attributes.title")}
      hint={!known.length && t("attributes.empty")}
      actions={
        <Action
          label={common("action.edit")}
          title={t("attributes.edit.title")}
          hint={t("attributes.edit.hint")}
          submit={common("action.save")}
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
            label={t("attributes.metadata.label")}
            hint={t("attributes.metadata.hint")}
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

import type { Product } from "@medusajs/medusa"
import type { PropsWithChildren, ReactElement } from "react"
import { changedOf, type Edits } from "../shared/edits"
import { FieldErrors } from "../shared/field-errors"
import { Field, TextField } from "../shared/fields"
import { Card } from "../shared/layout"
import { omittedOf } from "../shared/omitted"
import { isStaff } from "../shell/role"
import { FieldGrid, FormBody } from "./form-body"
import { SIZES } from "./grid-texts"
import { t } from "./messages"

const TEXTS = ["material", "origin_country", "hs_code"] as const

export const ATTRIBUTE_NAMES = ["weight", "mid_code", ...SIZES, ...TEXTS]

/** Medusa merges metadata, and deletes a key whose value is an empty string. */
function changedMetadata({ values, before }: Edits): object | undefined {
  if (values.metadata === undefined) return undefined
  const [old, now] = [before.metadata, values.metadata].map(parseMetadata)
  const keys = Object.keys({ ...old, ...now }).filter(
    (key) => JSON.stringify(old[key]) !== JSON.stringify(now[key]),
  )
  return Object.fromEntries(keys.map((key) => [key, now[key] ?? ""]))
}

function parseMetadata(text?: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(text || "{}") }
  } catch {
    throw new FieldErrors({ metadata: t("attributes.metadata.invalid") })
  }
}

export const changedAttributes = (edits: Edits): object => ({
  ...changedOf(edits, [...SIZES], Number),
  ...changedOf(edits, [...TEXTS, "mid_code"]),
  metadata: changedMetadata(edits),
})

export const AttributesCard = ({
  product,
  children,
}: PropsWithChildren<{ product?: Product }>): ReactElement => (
  <Card title={t("attributes.title")} hint={t("attributes.hint")}>
    <FormBody>
      <FieldGrid>
        {children}
        {SIZES.map((name) => (
          <Field
            key={name}
            name={name}
            label={t(`attributes.${name}`)}
            type="number"
            min={0}
            defaultValue={product?.[name] ?? ""}
          />
        ))}
        {TEXTS.map((name) => (
          <Field
            key={name}
            name={name}
            label={t(`attributes.${name}`)}
            defaultValue={product?.[name] ?? ""}
          />
        ))}
        {(!isStaff() || product?.mid_code) && (
          <Field
            name="mid_code"
            label={t("attributes.mid_code")}
            defaultValue={product?.mid_code ?? ""}
          />
        )}
      </FieldGrid>
      {(!isStaff() || product?.metadata) && !omittedOf(product).includes("metadata") && (
        <TextField
          label={t("attributes.metadata.label")}
          hint={t("attributes.metadata.hint")}
          name="metadata"
          defaultValue={product?.metadata ? JSON.stringify(product.metadata, null, 2) : ""}
        />
      )}
    </FormBody>
  </Card>
)

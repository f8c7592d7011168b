import type { Product } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useGet } from "../shared/api"
import { changedOf, type Edits } from "../shared/edits"
import { Checks, Field, type Option } from "../shared/fields"
import { Card } from "../shared/layout"
import { t as common } from "../shared/messages"
import { omittedOf } from "../shared/omitted"
import { nameOf, Picker, type Named } from "../shared/picker"
import { FieldGrid, FormBody } from "./form-body"
import { t } from "./messages"

const optionsOf = (records: Named[]): Option[] => [
  ...new Map(records.map((each): Option => [each.id, nameOf(each)])),
]

export function changedOrganization(form: FormData, edits: Edits): object {
  const { values } = edits
  const ticked = (name: string): object | undefined =>
    name in values ? form.getAll(name).map((id) => ({ id })) : undefined
  return {
    ...changedOf(edits, ["collection_id"]),
    ...changedOf(edits, ["type"], (value) => ({ value })),
    tags: values.tags?.split(",").flatMap((value) => (value.trim() ? { value: value.trim() } : [])),
    categories: ticked("categories"),
    sales_channels: ticked("sales_channels"),
  }
}

export function OrganizationCard({ product }: { product?: Product }): ReactElement {
  const {
    type,
    collection,
    tags = [],
    categories = [],
    sales_channels: channels = [],
  } = product ?? {}
  const allCategories =
    useGet<{ product_categories: Named[] }>("/product-categories", { limit: 1000 }).data
      ?.product_categories ?? []
  const allChannels =
    useGet<{ sales_channels: Named[] }>("/sales-channels", { limit: 1000 }).data?.sales_channels ??
    []
  return (
    <Card id="organization" title={t("organization.title")} hint={t("organization.hint")}>
      <FormBody>
        <div className="max-h-48 overflow-y-auto">
          <Checks
            label={common("label.categories")}
            name="categories"
            options={optionsOf([...allCategories, ...categories])}
            chosen={categories.map(({ id }) => id)}
          />
        </div>
        <FieldGrid>
          <Picker
            kind="collection"
            label={common("kind.collection")}
            name="collection_id"
            none={common("value.none")}
            picked={collection?.id}
          />
          <Field label={common("kind.type")} name="type" defaultValue={type?.value ?? ""} />
          {!tags.some((tag) => omittedOf(tag).includes("value")) && (
            <Field
              label={t("organization.tags.label")}
              hint={t("organization.tags.hint")}
              name="tags"
              defaultValue={tags.map(nameOf).join(", ")}
            />
          )}
        </FieldGrid>
        {product && (allChannels.length > 1 || !channels.length) && (
          <Checks
            label={t("organization.shops")}
            name="sales_channels"
            options={optionsOf([...allChannels, ...channels]).map(([id, name]) => [
              id,
              name === "Default Sales Channel" ? t("organization.mainShop") : name,
            ])}
            chosen={channels.map(({ id }) => id)}
          />
        )}
      </FormBody>
    </Card>
  )
}

import type { Product } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useGet, type Api } from "../shared/api"
import { changedOf, type Edits, type Values } from "../shared/edits"
import { Checks, Field, type Option } from "../shared/fields"
import { Action } from "../shared/form"
import { Card, Facts, Loaded } from "../shared/layout"
import { t as common } from "../shared/messages"
import { omittedOf } from "../shared/omitted"
import { nameOf, Picker, type Named } from "../shared/picker"
import { t } from "./messages"
import { ReviewWarning } from "./review"

const namesOf = (records?: Named[] | null): string =>
  records?.map(nameOf).join(", ") || common("value.none")

function Memberships({
  label,
  name,
  path,
  list,
  chosen = [],
}: Record<"label" | "name" | "path" | "list", string> & { chosen?: Named[] }): ReactElement {
  const query = useGet<Record<string, Named[]>>(path, { limit: 1000 })
  return (
    <Loaded query={query}>
      {({ [list]: all }) => (
        <Checks
          {...{ label, name }}
          options={[...new Map([...all, ...chosen].map((each): Option => [each.id, nameOf(each)]))]}
          chosen={chosen.map(({ id }) => id)}
        />
      )}
    </Loaded>
  )
}

export function OrganizationCard({ product }: { product: Product }): ReactElement {
  const { id, type, collection, tags, categories, sales_channels } = product

  function save(_: Values, api: Api, form: FormData, edits: Edits): Promise<unknown> {
    const { values } = edits
    const ticked = (name: string): object | undefined =>
      name in values ? form.getAll(name).map((id) => ({ id })) : undefined
    return api.post(`/products/${id}`, {
      ...changedOf(edits, ["collection_id"]),
      ...changedOf(edits, ["type"], (value) => ({ value })),
      tags: values.tags
        ?.split(",")
        .flatMap((value) => (value.trim() ? { value: value.trim() } : [])),
      categories: ticked("categories"),
      sales_channels: ticked("sales_channels"),
    })
  }

  return (
    <Card
      id="organization"
      title={t("organization.title")}
      actions={
        <Action
          label={common("action.edit")}
          title={t("organization.edit.title")}
          hint={t("organization.edit.hint")}
          submit={common("action.save")}
          onSubmit={save}
        >
          <ReviewWarning product={product} />
          <Memberships
            label={common("label.categories")}
            name="categories"
            path="/product-categories"
            list="product_categories"
            chosen={categories}
          />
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
          <Memberships
            label={t("organization.salesChannels")}
            name="sales_channels"
            path="/sales-channels"
            list="sales_channels"
            chosen={sales_channels}
          />
        </Action>
      }
    >
      <Facts
        isSmall
        of={{
          [common("label.categories")]: namesOf(categories),
          [common("kind.collection")]: collection?.title ?? common("value.none"),
          [common("kind.type")]: type?.value ?? common("value.none"),
          [t("organization.tags.label")]: namesOf(tags),
          [t("organization.salesChannels")]: namesOf(sales_channels),
        }}
      />
    </Card>
  )
}

import type { Product } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { useGet, type Api } from "../shared/api"
import { changedOf, type Edits, type Values } from "../shared/edits"
import { Checks, Field, type Option } from "../shared/fields"
import { Action } from "../shared/form"
import { Card, Facts, Loaded } from "../shared/layout"
import { omittedOf } from "../shared/omitted"
import { nameOf, Picker, type Named } from "../shared/picker"
import { ReviewWarning } from "./review"
const namesOf = (records?: Named[] | null): string => records?.map(nameOf).join(", ") || "None"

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
      title="Organization"
      actions={
        <Action
          label="Edit"
          title="Edit organization"
          hint="Where shoppers find it."
          submit="Save"
          onSubmit={save}
        >
          <ReviewWarning product={product} />
          <Memberships
            label="Categories"
            name="categories"
            path="/product-categories"
            list="product_categories"
            chosen={categories}
          />
          <Picker
            kind="collection"
            label="Collection"
            name="collection_id"
            none="None"
            picked={collection?.id}
          />
          <Field label="Type" name="type" defaultValue={type?.value ?? ""} />
          {!tags.some((tag) => omittedOf(tag).includes("value")) && (
            <Field
              label="Tags"
              hint="Parted by commas."
              name="tags"
              defaultValue={tags.map(nameOf).join(", ")}
            />
          )}
          <Memberships
            label="Sales channels"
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
          Categories: namesOf(categories),
          Collection: collection?.title ?? "None",
          Type: type?.value ?? "None",
          Tags: namesOf(tags),
          "Sales channels": namesOf(sales_channels),
        }}
      />
    </Card>
  )
}

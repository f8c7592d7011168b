import type { SettingConfig } from "@medusajs/admin"
import { Sparkles } from "@medusajs/icons"
import type { ReactElement } from "react"
import type { Api } from "../../../../../admin/shared/api"
import type { Values } from "../../../../../admin/shared/edits"
import { Field, TextField } from "../../../../../admin/shared/fields"
import { Action } from "../../../../../admin/shared/form"
import { formatTime, inWords } from "../../../../../admin/shared/format"
import { Card, SettingsPage } from "../../../../../admin/shared/layout"
import { Picker } from "../../../../../admin/shared/picker"
import { PagedTable, RowActions } from "../../../../../admin/shared/table"
import { usePictureUpload } from "../../../../../admin/shared/upload"
import { ProductLink, StoreLink } from "../../../../../admin/shared/values"
import type { Feature } from "../../../../../types/marketplace"

/** As a `datetime-local` field has it. */
const localTime = (time?: string | null): string | undefined =>
  time
    ? new Date(Date.parse(time) - new Date(time).getTimezoneOffset() * 60_000)
        .toISOString()
        .slice(0, 16)
    : undefined

const NAMES = { product: "Feature a product", store: "Feature a store", banner: "Add a banner" }

function FeatureForm({
  kind,
  feature,
}: {
  kind: Feature["kind"]
  feature?: Feature
}): ReactElement {
  const upload = usePictureUpload()

  async function save(
    { starts_at, ends_at, ...values }: Values,
    api: Api,
    form: FormData,
  ): Promise<unknown> {
    return api.post(feature ? `/features/${feature.id}` : "/features", {
      ...Object.fromEntries(Object.entries(values).map(([name, value]) => [name, value || null])),
      kind: feature ? undefined : kind,
      picture: await upload(form.get("picture")),
      starts_at: starts_at ? new Date(starts_at) : null,
      ends_at: ends_at ? new Date(ends_at) : null,
    })
  }

  return (
    <Action
      label={feature ? "Edit" : NAMES[kind]}
      hint="Without dates, it shows from now on."
      submit="Save"
      onSubmit={save}
    >
      {!feature && kind !== "banner" && (
        <Picker
          kind={kind}
          label={inWords(kind)}
          name={kind === "store" ? "featured_store_id" : "product_id"}
          none="Choose one"
          required
        />
      )}
      {kind === "banner" && (
        <>
          <Field
            label="Title"
            name="title"
            required
            maxLength={255}
            defaultValue={feature?.title ?? ""}
          />
          <TextField label="Text" name="text" maxLength={1000} defaultValue={feature?.text ?? ""} />
          <Field label="Picture" name="picture" type="file" accept="image/*" />
          <Field
            label="Link"
            hint="A path in the shop, such as /search?q=mugs."
            name="link"
            defaultValue={feature?.link ?? ""}
          />
        </>
      )}
      <Field
        label="From"
        name="starts_at"
        type="datetime-local"
        defaultValue={localTime(feature?.starts_at)}
      />
      <Field
        label="Until"
        name="ends_at"
        type="datetime-local"
        defaultValue={localTime(feature?.ends_at)}
      />
    </Action>
  )
}

function Subject({ kind, title, product_id, featured_store_id }: Feature): ReactElement {
  if (kind === "banner") return <>Banner: {title}</>
  return kind === "store" ? (
    <StoreLink id={featured_store_id} />
  ) : (
    <ProductLink id={product_id ?? ""} />
  )
}

const HomePage = (): ReactElement => (
  <SettingsPage>
    <Card
      title="Home page"
      hint="It shows the latest banner, 8 products and 6 stores. Empty places go to what is popular."
      actions={(["product", "store", "banner"] as const).map((kind) => (
        <FeatureForm key={kind} kind={kind} />
      ))}
    >
      <PagedTable<Feature>
        path="/features"
        list="features"
        empty="Nothing is featured."
        columns={{
          Featured: (feature) => <Subject {...feature} />,
          From: ({ starts_at }) => (starts_at ? formatTime(starts_at) : "At once"),
          Until: ({ ends_at }) => (ends_at ? formatTime(ends_at) : "No end"),
          Actions: (feature) => (
            <RowActions>
              <FeatureForm kind={feature.kind} feature={feature} />
              <Action
                label="Remove"
                hint="It leaves the home page."
                onSubmit={(_, api) => api.delete(`/features/${feature.id}`)}
              />
            </RowActions>
          ),
        }}
      />
    </Card>
  </SettingsPage>
)

export const config: SettingConfig = {
  card: {
    label: "Home page",
    description: "Feature products, stores and a banner in the shop",
    icon: Sparkles,
  },
}

export default HomePage

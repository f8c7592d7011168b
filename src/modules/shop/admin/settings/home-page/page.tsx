import type { SettingConfig } from "@medusajs/admin"
import { Sparkles } from "@medusajs/icons"
import { StatusBadge } from "@medusajs/ui"
import type { ReactElement } from "react"
import type { Api } from "../../../../../admin/shared/api"
import { clockTimeOf, instantOf } from "../../../../../admin/shared/days"
import type { Values } from "../../../../../admin/shared/edits"
import { Field, TextField } from "../../../../../admin/shared/fields"
import { Action } from "../../../../../admin/shared/form"
import { formatTime } from "../../../../../admin/shared/format"
import { labelKey } from "../../../../../admin/shared/label-keys"
import { Card, SettingsPage } from "../../../../../admin/shared/layout"
import { t as common } from "../../../../../admin/shared/messages"
import { Picker } from "../../../../../admin/shared/picker"
import { PagedTable, RowActions } from "../../../../../admin/shared/table"
import { usePictureUpload } from "../../../../../admin/shared/upload"
import { ProductLink, StoreLink } from "../../../../../admin/shared/values"
import type { AdminFeature, Feature } from "../../../../../types/marketplace"
import { TranslateAction } from "../../../../translations/admin/action"
import { t } from "../../messages"

/** The value of a `datetime-local` input, to the minute. */
const localTime = (time?: string | null): string | undefined =>
  time ? clockTimeOf(time).slice(0, "YYYY-MM-DDThh:mm".length) : undefined

const NAMES = {
  product: t("homePage.add.product"),
  store: t("homePage.add.store"),
  banner: t("homePage.add.banner"),
}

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
      starts_at: starts_at ? instantOf(starts_at) : null,
      ends_at: ends_at ? instantOf(ends_at) : null,
    })
  }

  return (
    <Action
      label={feature ? common("action.edit") : NAMES[kind]}
      hint={t("homePage.add.hint")}
      submit={common("action.save")}
      fieldByReason={{ feature_ends_before_start: "ends_at" }}
      onSubmit={save}
    >
      {!feature && kind !== "banner" && (
        <Picker
          kind={kind}
          label={common(`kind.${kind}`)}
          name={kind === "store" ? "featured_store_id" : "product_id"}
          none={common("field.chooseOne")}
          required
        />
      )}
      {kind === "banner" && (
        <>
          <Field
            label={common("label.title")}
            name="title"
            required
            maxLength={255}
            defaultValue={feature?.title ?? ""}
          />
          <TextField
            label={t("homePage.text")}
            name="text"
            maxLength={1000}
            defaultValue={feature?.text ?? ""}
          />
          <Field label={t("homePage.picture")} name="picture" type="file" accept="image/*" />
          <Field
            label={t("homePage.link.label")}
            hint={t("homePage.link.hint")}
            name="link"
            defaultValue={feature?.link ?? ""}
          />
        </>
      )}
      <Field
        label={t("homePage.startsAt")}
        name="starts_at"
        type="datetime-local"
        defaultValue={localTime(feature?.starts_at)}
      />
      <Field
        label={t("homePage.endsAt")}
        name="ends_at"
        type="datetime-local"
        defaultValue={localTime(feature?.ends_at)}
      />
    </Action>
  )
}

function Subject({ kind, title, product_id, featured_store_id }: Feature): ReactElement {
  if (kind === "banner") return <>{t("homePage.banner", { title })}</>
  return kind === "store" ? (
    <StoreLink id={featured_store_id} />
  ) : (
    <ProductLink id={product_id ?? ""} />
  )
}

const Visibility = ({ hidden_because }: AdminFeature): ReactElement => (
  <div>
    <StatusBadge color={hidden_because ? "grey" : "green"} className="whitespace-nowrap">
      {hidden_because ? t("homePage.notShown") : t("homePage.shown")}
    </StatusBadge>
    {hidden_because && (
      <p className="txt-compact-xsmall mt-1">{t(`homePage.obstacle.${hidden_because}`)}</p>
    )}
  </div>
)

const HomePage = (): ReactElement => (
  <SettingsPage>
    <Card
      title={t("homePage.title")}
      hint={t("homePage.hint")}
      actions={(["product", "store", "banner"] as const).map((kind) => (
        <FeatureForm key={kind} kind={kind} />
      ))}
    >
      <PagedTable<AdminFeature>
        path="/features"
        list="features"
        empty={t("homePage.empty")}
        columns={{
          [labelKey(t("homePage.featured"))]: (feature) => <Subject {...feature} />,
          [labelKey(common("label.status"))]: (feature) => <Visibility {...feature} />,
          [labelKey(t("homePage.startsAt"))]: ({ starts_at }) =>
            starts_at ? formatTime(starts_at) : t("homePage.noStart"),
          [labelKey(t("homePage.endsAt"))]: ({ ends_at }) =>
            ends_at ? formatTime(ends_at) : t("homePage.noEnd"),
          Actions: (feature) => (
            <RowActions>
              <FeatureForm kind={feature.kind} feature={feature} />
              {feature.kind === "banner" && (
                <TranslateAction
                  kind="feature"
                  path={`/features/${feature.id}`}
                  name={feature.title ?? ""}
                />
              )}
              <Action
                label={common("action.remove")}
                hint={t("homePage.remove.hint")}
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
    label: t("homePage.title"),
    description: t("homePage.description"),
    icon: Sparkles,
  },
}

export default HomePage

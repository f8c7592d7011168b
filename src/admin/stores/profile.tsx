import type { Store } from "@medusajs/medusa"
import type { ReactElement } from "react"
import type { Api } from "../shared/api"
import { changedOf, type Edits, type Values } from "../shared/edits"
import { Field, SelectField, TextField } from "../shared/fields"
import { Action } from "../shared/form"
import { formatDate, formatDecimal } from "../shared/format"
import { labelKey } from "../shared/label-keys"
import { Card, Facts } from "../shared/layout"
import { languageName, LocaleField } from "../shared/locale-field"
import { useMarketplace } from "../shared/marketplace"
import { t as common } from "../shared/messages"
import { TimeZoneField, timeZoneName } from "../shared/time-zone-field"
import { usePictureUpload } from "../shared/upload"
import { Status } from "../shared/values"
import { reloadIfLanguageChanged } from "../shell/language"
import { isStaff, role } from "../shell/role"
import { AwayAction, awayUntil } from "./away"
import { t } from "./messages"

function EditProfile({ store }: { store: Store }): ReactElement {
  const [upload, marketplace] = [usePictureUpload(), useMarketplace()]
  const isSetByBrand = store.is_default && Boolean(marketplace)
  async function save(_: Values, api: Api, form: FormData, edits: Edits): Promise<void> {
    await api.post(`/stores/${store.id}`, {
      ...changedOf(edits, [
        "name",
        "handle",
        "description",
        "return_policy",
        "time_zone",
        "locale",
      ]),
      ...changedOf(edits, ["processing_days"], Number),
      ...changedOf(edits, ["is_trusted"], (text) => text === "yes"),
      logo: await upload(form.get("logo")),
    })
    if ("locale" in edits.values) await reloadIfLanguageChanged()
  }

  return (
    <Action
      label={t("stores.profile.edit.label")}
      hint={t(isSetByBrand ? "stores.profile.edit.brandHint" : "stores.profile.edit.hint")}
      submit={common("action.save")}
      onSubmit={save}
    >
      {!isSetByBrand && (
        <Field
          label={common("label.name")}
          name="name"
          required
          maxLength={100}
          defaultValue={store.name}
        />
      )}
      <Field
        label={t("stores.profile.webAddress")}
        hint={t("stores.profile.handleHint")}
        name="handle"
        pattern="[a-z0-9]+(-[a-z0-9]+)*"
        maxLength={100}
        required
        defaultValue={store.handle}
      />
      {!isSetByBrand && (
        <>
          <TextField
            label={common("label.description")}
            name="description"
            maxLength={5000}
            defaultValue={store.description ?? ""}
          />
          <Field label={common("label.logo")} name="logo" type="file" accept="image/*" />
        </>
      )}
      <Field
        label={t("stores.profile.processingDays")}
        name="processing_days"
        type="number"
        min={0}
        max={365}
        defaultValue={store.processing_days ?? ""}
      />
      {!isSetByBrand && (
        <TimeZoneField chosen={store.own_time_zone} inherited={marketplace?.time_zone ?? "UTC"} />
      )}
      {marketplace && <LocaleField chosen={store.own_locale} offered={marketplace.locales} />}
      <TextField
        label={t("stores.profile.returnPolicy")}
        name="return_policy"
        maxLength={5000}
        defaultValue={store.return_policy ?? ""}
      />
      {!isStaff() && (
        <SelectField
          label={t("stores.trust.label")}
          name="is_trusted"
          defaultValue={store.is_trusted ? "yes" : "no"}
          options={[
            ["no", t("stores.trust.no")],
            ["yes", t("stores.trust.yes")],
          ]}
        />
      )}
    </Action>
  )
}

export const ProfileCard = ({
  store,
  actions,
}: {
  store: Store
  actions?: ReactElement
}): ReactElement => (
  <Card
    title={store.name}
    hint={store.description}
    actions={
      <>
        {actions}
        {role() !== "member" && <EditProfile store={store} />}
        {role() !== "member" && store.status === "active" && <AwayAction store={store} />}
        {role() !== "member" && store.logo && (
          <Action
            label={common("action.removeLogo")}
            hint={t("stores.profile.removeLogoHint")}
            onSubmit={(_, api) => api.post(`/stores/${store.id}`, { logo: null })}
          />
        )}
      </>
    }
  >
    <Facts
      of={{
        ...(store.logo && {
          [labelKey(common("label.logo"))]: (
            <img
              src={store.logo}
              alt={t("stores.profile.logoAlt", { name: store.name })}
              className="h-16 w-16 rounded-md object-contain"
            />
          ),
        }),
        [labelKey(common("label.status"))]: <Status subject="store" of={store.status} />,
        ...(store.status_reason && { [labelKey(common("label.reason"))]: store.status_reason }),
        ...(awayUntil(store) && { [labelKey(t("stores.away.until"))]: awayUntil(store) }),
        [labelKey(t("stores.profile.webAddress"))]: store.handle,
        ...(store.processing_days !== null && {
          [labelKey(t("stores.profile.processingDays"))]: store.processing_days,
        }),
        [labelKey(common("timeZone.label"))]: timeZoneName(store.time_zone),
        [labelKey(common("locale.label"))]: languageName(store.locale),
        [labelKey(common("label.rating"))]:
          store.rating === null
            ? t("stores.rating.none")
            : t("stores.rating.fromReviews", {
                rating: formatDecimal(store.rating),
                count: store.review_count,
              }),
        [labelKey(t("stores.joined"))]: formatDate(store.created_at),
      }}
    />
  </Card>
)

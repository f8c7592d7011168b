import type { SettingConfig } from "@medusajs/admin"
import { MapPin } from "@medusajs/icons"
import type { ReactElement } from "react"
import { useGet } from "../../../../../admin/shared/api"
import { Field } from "../../../../../admin/shared/fields"
import { Action } from "../../../../../admin/shared/form"
import { labelKey } from "../../../../../admin/shared/label-keys"
import { Card, Loaded, SettingsPage } from "../../../../../admin/shared/layout"
import { t as common } from "../../../../../admin/shared/messages"
import { RowActions, Rows } from "../../../../../admin/shared/table"
import { isStaff } from "../../../../../admin/shell/role"
import { NUMBER_PLACEHOLDER, type Carrier } from "../../../../../types/carriers"
import { t } from "../../shipping-messages"

const AddCarrier = (): ReactElement => (
  <Action
    label={t("carriers.add.label")}
    hint={t("carriers.add.hint")}
    onSubmit={(values, api) => api.post("/carriers", values)}
  >
    <Field label={common("label.name")} name="name" required maxLength={100} />
    <Field
      label={t("carriers.url")}
      hint={t("carriers.urlHint", { placeholder: NUMBER_PLACEHOLDER })}
      name="tracking_url"
      required
      maxLength={2000}
    />
  </Action>
)

const Remove = ({ id, store_id }: Carrier): ReactElement | null =>
  id && (store_id || !isStaff()) ? (
    <RowActions>
      <Action
        label={t("carriers.remove.label")}
        hint={t("carriers.remove.hint")}
        isDangerous
        onSubmit={(_, api) => api.delete(`/carriers/${id}`)}
      />
    </RowActions>
  ) : null

export default function CarriersPage(): ReactElement {
  const query = useGet<{ carriers: Carrier[] }>("/carriers")
  return (
    <SettingsPage>
      <Card title={t("carriers.title")} hint={t("carriers.hint")} actions={<AddCarrier />}>
        <Loaded query={query}>
          {({ carriers }) => (
            <Rows
              rows={carriers}
              empty=""
              columns={{
                [labelKey(common("label.name"))]: ({ name }) => <span translate="no">{name}</span>,
                [labelKey(t("carriers.url"))]: ({ tracking_url }) => (
                  <span translate="no" className="[overflow-wrap:anywhere]">
                    {tracking_url}
                  </span>
                ),
                Actions: (carrier) => <Remove {...carrier} />,
              }}
            />
          )}
        </Loaded>
      </Card>
    </SettingsPage>
  )
}

export const config: SettingConfig = {
  card: { label: t("carriers.title"), description: t("carriers.description"), icon: MapPin },
}

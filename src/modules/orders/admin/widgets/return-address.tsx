import type { Store } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { TextField } from "../../../../admin/shared/fields"
import { Action } from "../../../../admin/shared/form"
import { Card } from "../../../../admin/shared/layout"
import { t as common } from "../../../../admin/shared/messages"
import type { WidgetConfig } from "../../../../admin/shared/widget-config"
import { isStaff, isStoreAdmin } from "../../../../admin/shell/role"
import { t } from "../shipping-messages"

export default function ReturnAddressWidget({ store }: { store: Store }): ReactElement {
  return (
    <Card
      title={t("returnAddress.title")}
      hint={store.return_address ?? t("returnAddress.none")}
      actions={
        (isStoreAdmin() || !isStaff()) && (
          <Action
            label={t("returnAddress.edit")}
            hint={t("returnAddress.hint")}
            submit={common("action.save")}
            onSubmit={({ return_address }, api) =>
              api.post(`/stores/${store.id}`, { return_address: return_address.trim() || null })
            }
          >
            <TextField
              label={t("returnAddress.title")}
              name="return_address"
              maxLength={1000}
              defaultValue={store.return_address ?? ""}
            />
          </Action>
        )
      }
    />
  )
}

export const config: WidgetConfig = { zone: "store.details.after" }

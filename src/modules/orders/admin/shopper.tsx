import type { Order } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { Field } from "../../../admin/shared/fields"
import { Action } from "../../../admin/shared/form"
import { formatAddress } from "../../../admin/shared/format"
import { labelKey } from "../../../admin/shared/label-keys"
import { Card, Facts, Link, Warning } from "../../../admin/shared/layout"
import { t as common } from "../../../admin/shared/messages"
import { Picker } from "../../../admin/shared/picker"
import { isStaff } from "../../../admin/shell/role"
import { linesOfText } from "../../../platform/language/lines"
import { AddressFields } from "./address-fields"
import { t } from "./messages"
import {
  ParcelWarning,
  saveShopper,
  useAddressRegion,
  useAddressSource,
  useShippingNames,
} from "./shopper-change"
import { useShippingStates } from "./statuses"

const ADDRESSES = { shipping_address: t("address.delivery"), billing_address: t("address.billing") }

function EditShopper({ order }: { order: Order }): ReactElement | null {
  const [region, source] = [useAddressRegion(order), useAddressSource(order)]
  if (!source) return null
  return (
    <Action
      label={common("action.edit")}
      title={t("shopper.edit.title")}
      hint={t("shopper.edit.hint")}
      submit={common("action.save")}
      onSubmit={(_, api, _form, edits) => saveShopper(api, order, edits)}
    >
      <ParcelWarning order={order} />
      <Field
        label={common("label.email")}
        name="email"
        type="email"
        required
        defaultValue={order.email}
      />
      <Picker
        kind="customer"
        label={t("shopper.move.label")}
        name="customer_id"
        none={t("shopper.move.no")}
      />
      {Object.entries(ADDRESSES).map(([kind, title]) => (
        <fieldset key={kind} className="gap-small grid grid-cols-2">
          <legend className="txt-medium-plus mb-2">{title}</legend>
          <AddressFields prefix={kind} address={Object(source)[kind]} region={region} />
        </fieldset>
      ))}
    </Action>
  )
}

function AddressProblems({ order }: { order: Order }): ReactElement | null {
  const problems = useShippingStates([order])?.[order.id]?.address_problems
  if (!problems?.length) return null
  const faults = problems.map(({ field, kind }) =>
    kind === "invalid" ? t("address.problem.postalCode") : t(`address.missing.${field}`),
  )
  const advice = isStaff() ? t("address.problem.forStaff") : t("address.problem.forSuperAdmins")
  return (
    <div className="small:px-8 px-4 pb-4">
      <Warning>{[...faults, advice].join(" ")}</Warning>
    </div>
  )
}

export function ShopperCard({ order }: { order: Order }): ReactElement {
  const { email, customer_id, shipping_address, billing_address } = order
  const shipping = useShippingNames(order)
  const [delivery, billing] = [formatAddress(shipping_address), formatAddress(billing_address)]
  return (
    <Card title={t("shopper.title")} actions={!isStaff() && <EditShopper order={order} />}>
      <AddressProblems order={order} />
      <Facts
        isSmall
        of={{
          [labelKey(t("address.delivery"))]:
            linesOfText(delivery, shipping_address?.phone) || t("shopper.notGiven"),
          ...(billing && billing !== delivery && { [labelKey(t("address.billing"))]: billing }),
          [labelKey(common("label.shipping"))]: shipping || t("shopper.notGiven"),
          [labelKey(common("label.email"))]: (
            <Link to={`/a/customers/${customer_id}`}>{email}</Link>
          ),
        }}
      />
    </Card>
  )
}

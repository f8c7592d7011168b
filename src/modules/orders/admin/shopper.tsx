import type { Order, Region } from "@medusajs/medusa"
import type { ReactElement } from "react"
import { Field, SelectField, type Option } from "../../../admin/shared/fields"
import { Action } from "../../../admin/shared/form"
import { countryName, formatAddress } from "../../../admin/shared/format"
import { Card, Facts, Link, Warning } from "../../../admin/shared/layout"
import { t as common } from "../../../admin/shared/messages"
import { Picker } from "../../../admin/shared/picker"
import { isStaff } from "../../../admin/shell/role"
import { linesOfText } from "../../../platform/language/lines"
import { t } from "./messages"
import {
  ParcelWarning,
  saveShopper,
  useAddressRegion,
  useAddressSource,
  useShippingNames,
} from "./shopper-change"
import { useShippingStates } from "./statuses"

const ADDRESS = {
  first_name: common("label.firstName"),
  last_name: common("label.lastName"),
  company: t("address.company"),
  address_1: t("address.street"),
  address_2: t("address.furtherLine"),
  postal_code: t("address.postalCode"),
  city: t("address.city"),
  province: t("address.province"),
  country_code: common("label.country"),
  phone: t("address.phone"),
}

const ADDRESSES = { shipping_address: t("address.delivery"), billing_address: t("address.billing") }

/** The countries of the order's market, and the address's own country if the market has lost it. */
function countryOptions(region: Region | undefined, current: string): Option[] {
  const codes = new Set([current, ...(region?.countries ?? []).map(({ iso_2 }) => iso_2)])
  return [...codes].map((code) => [code, countryName(code) || common("field.chooseOne")])
}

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
          {Object.entries(ADDRESS).map(([name, label]) => {
            const control = {
              label,
              name: `${kind}.${name}`,
              defaultValue: Object(source)[kind]?.[name] ?? "",
            }
            return name === "country_code" ? (
              <SelectField
                key={name}
                {...control}
                options={countryOptions(region, control.defaultValue)}
              />
            ) : (
              <Field key={name} {...control} />
            )
          })}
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
          [t("address.delivery")]:
            linesOfText(delivery, shipping_address?.phone) || t("shopper.notGiven"),
          ...(billing && billing !== delivery && { [t("address.billing")]: billing }),
          [common("label.shipping")]: shipping || t("shopper.notGiven"),
          [common("label.email")]: <Link to={`/a/customers/${customer_id}`}>{email}</Link>,
        }}
      />
    </Card>
  )
}

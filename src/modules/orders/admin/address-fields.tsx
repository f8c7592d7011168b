import type { Region } from "@medusajs/medusa"
import { useQuery } from "@tanstack/react-query"
import { useId, useState, type ReactElement } from "react"
import { Field, SelectField, type Option } from "../../../admin/shared/fields"
import { countryName } from "../../../admin/shared/format"
import { t as common } from "../../../admin/shared/messages"
import { omittedOf } from "../../../admin/shared/omitted"
import { fieldTypeIn, placeFieldsIn, type PlaceField } from "../../../platform/language/addresses"
import { formats } from "../../../platform/language/formats"
import { t } from "./messages"

const LABELS = {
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

type Name = keyof typeof LABELS

/** The country's own term for a field, such as "ZIP code", or else the general label. */
function labelOf(name: Name, country: string): string {
  if (name !== "postal_code" && name !== "city" && name !== "province") return LABELS[name]
  const key =
    `address.${name === "postal_code" ? "postalCode" : name}.${fieldTypeIn(country, name)}` as const
  return t.has(key) ? t(key) : LABELS[name]
}

/** The countries of the order's market, and the address's own country if the market has lost it. */
function countryOptions(region: Region | undefined, current: string): Option[] {
  const codes = new Set([current, ...(region?.countries ?? []).map(({ iso_2 }) => iso_2)])
  return [...codes].map((code) => [code, countryName(code) || common("field.chooseOne")])
}

/** The provinces of all countries are loaded only once a form needs them. */
function ProvinceList({ id, country }: { id: string; country: string }): ReactElement {
  const { data } = useQuery(
    ["provinces"],
    async () => (await import("../../../platform/language/province-data")).PROVINCES,
  )
  return (
    <datalist id={id}>
      {data?.[country.toUpperCase()]?.map(([value, label], index) => (
        <option key={index} value={value} label={label} />
      ))}
    </datalist>
  )
}

/** The fields of the chosen country, in its order. Their names are `prefix`, a dot and the field. */
export function AddressFields({
  prefix,
  address,
  region,
}: {
  prefix: string
  address?: Partial<Record<Name, string | null>> | null
  region?: Region
}): ReactElement {
  const listId = useId()
  const savedCountry = address?.country_code ?? ""
  const [country, setCountry] = useState(savedCountry)
  const isFilled = (name: PlaceField): boolean =>
    Boolean(address?.[name]) || omittedOf(Object(address)).includes(name)
  const places = placeFieldsIn(country, formats.locale, isFilled)
  return (
    <>
      <SelectField
        label={LABELS.country_code}
        name={`${prefix}.country_code`}
        defaultValue={savedCountry}
        options={countryOptions(region, savedCountry)}
        onChange={({ target }) => setCountry(target.value)}
      />
      {(["company", "first_name", "last_name", ...places, "phone"] as const).map((name) => (
        <Field
          key={name}
          label={labelOf(name, country)}
          name={`${prefix}.${name}`}
          defaultValue={address?.[name] ?? ""}
          list={name === "province" ? listId : undefined}
        />
      ))}
      <ProvinceList id={listId} country={country} />
    </>
  )
}

import { useId, type ReactElement } from "react"
import { PLACE_FIELDS, placeFieldsIn } from "../../../platform/language/addresses"
import { PROVINCES } from "../../../platform/language/province-data"
import { labelOf, requiredFieldsIn } from "../addresses"
import type { PostalAddress, Region } from "../client/records"
import { useShop } from "../web/shop"
import { Field, SelectField, useSubmittedValues } from "./form"

export function CountryField({
  regions,
  name = "country_code",
  chosen,
  isHalf,
}: {
  regions: Region[]
  name?: string
  chosen?: string | null
  isHalf?: boolean
}): ReactElement | null {
  const { t, countryName, locale, country } = useShop()
  const options = regions
    .flatMap(({ countries }) => countries.map(({ iso_2 }) => [iso_2, countryName(iso_2)]))
    .sort(([, a], [, b]) => a.localeCompare(b, locale))
  if (!options.length) return null
  return (
    <SelectField
      name={name}
      isHalf={isHalf}
      label={t("form.country_code")}
      autoComplete="country"
      defaultValue={chosen ?? country}
    >
      {options.map(([code, text]) => (
        <option key={code} value={code}>
          {text}
        </option>
      ))}
    </SelectField>
  )
}

const AUTOCOMPLETE = {
  first_name: "given-name",
  last_name: "family-name",
  address_1: "address-line1",
  address_2: "address-line2",
  postal_code: "postal-code",
  city: "address-level2",
  province: "address-level1",
  phone: "tel",
}

const dependsOnCountry = (name: string): boolean => PLACE_FIELDS.some((field) => field === name)

/**
 * The fields of an address. None is required in a billing address, which may be left empty. The
 * country decides the fields, their order and their labels only with `followsCountry`, in a form
 * that is shown again when its country changes.
 */
export function AddressFields({
  address,
  regions,
  isBilling,
  followsCountry,
}: {
  address?: PostalAddress | null
  regions: Region[]
  isBilling?: boolean
  followsCountry?: boolean
}): ReactElement {
  const { t, country, locale } = useShop()
  const submitted = useSubmittedValues()
  const id = useId()
  const prefix = isBilling ? "billing." : ""
  const chosen = submitted[`${prefix}country_code`] || (address?.country_code ?? country)
  const followed = followsCountry ? chosen : undefined
  const required = requiredFieldsIn(chosen)
  const places = followsCountry
    ? placeFieldsIn(chosen, locale, (name) => Boolean(submitted[prefix + name] ?? address?.[name]))
    : (["address_1", "address_2", ...PLACE_FIELDS] as const)
  const provinces =
    places.some((name) => name === "province") && PROVINCES[followed?.toUpperCase() ?? ""]
  const isMarked = (name: string): boolean =>
    !isBilling && (followsCountry || !dependsOnCountry(name))
  return (
    <>
      <CountryField
        regions={regions}
        name={`${prefix}country_code`}
        chosen={address?.country_code}
      />
      {(["first_name", "last_name", ...places, "phone"] as const).map((name) => (
        <Field
          key={name}
          id={id + name}
          name={prefix + name}
          label={t(labelOf(name, followed))}
          required={isMarked(name) ? required.includes(name) : undefined}
          isHalf={!name.startsWith("address_")}
          defaultValue={address?.[name]}
          input={{
            autoComplete: `${isBilling ? "billing" : "shipping"} ${AUTOCOMPLETE[name]}`,
            list: name === "province" && provinces ? `${id}provinces` : undefined,
            maxLength: 200,
            type: name === "phone" ? "tel" : "text",
          }}
        />
      ))}
      {provinces && (
        <datalist id={`${id}provinces`}>
          {provinces.map(([value, label], index) => (
            <option key={index} value={value} label={label} />
          ))}
        </datalist>
      )}
    </>
  )
}

/** Shows the form again for the chosen country. With script, choosing the country does that. */
export function ApplyCountry({ name }: { name?: string }): ReactElement {
  return (
    <p className="without-script">
      <button className="link" name={name} value={name && "1"} formNoValidate>
        {useShop().t("checkout.applyCountry")}
      </button>
    </p>
  )
}

export function AddressLines({ address }: { address: PostalAddress }): ReactElement {
  return (
    <p className="lines" dir="auto">
      {useShop().address(address)}
    </p>
  )
}

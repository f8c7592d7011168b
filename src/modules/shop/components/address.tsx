import type { ReactElement } from "react"
import { requiredFieldsIn } from "../addresses"
import type { PostalAddress, Region } from "../client/records"
import { useShop } from "../web/shop"
import { Field, SelectField } from "./form"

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

const FIELDS: [name: keyof PostalAddress, autoComplete: string, isHalf: boolean][] = [
  ["first_name", "given-name", true],
  ["last_name", "family-name", true],
  ["address_1", "address-line1", false],
  ["address_2", "address-line2", false],
  ["postal_code", "postal-code", true],
  ["city", "address-level2", true],
  ["province", "address-level1", true],
  ["phone", "tel", true],
]

const DEPENDS_ON_COUNTRY = ["postal_code", "city", "province"]

/**
 * The fields of an address. None is required in a billing address, which may be left empty. What
 * depends on the country is marked only with `followsCountry`, in a form that is shown again when
 * its country changes.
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
  const { t, country } = useShop()
  const prefix = isBilling ? "billing." : ""
  const required = requiredFieldsIn(address?.country_code ?? country)
  const isMarked = (name: string): boolean =>
    !isBilling && (followsCountry || !DEPENDS_ON_COUNTRY.includes(name))
  return (
    <>
      <CountryField
        regions={regions}
        name={`${prefix}country_code`}
        chosen={address?.country_code}
      />
      {FIELDS.map(([name, autoComplete, isHalf]) => (
        <Field
          key={name}
          name={prefix + name}
          label={t(`form.${name}`)}
          required={isMarked(name) ? required.includes(name) : undefined}
          isHalf={isHalf}
          defaultValue={address?.[name]}
          input={{
            autoComplete: `${isBilling ? "billing" : "shipping"} ${autoComplete}`,
            maxLength: 200,
            type: name === "phone" ? "tel" : "text",
          }}
        />
      ))}
    </>
  )
}

export function AddressLines({ address }: { address: PostalAddress }): ReactElement {
  return <p className="lines">{useShop().address(address)}</p>
}

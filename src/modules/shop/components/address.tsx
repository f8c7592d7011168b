import type { ReactElement } from "react"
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

const FIELDS: [
  name: keyof PostalAddress,
  autoComplete: string,
  isNeeded: boolean,
  isHalf: boolean,
][] = [
  ["first_name", "given-name", true, true],
  ["last_name", "family-name", true, true],
  ["address_1", "address-line1", true, false],
  ["address_2", "address-line2", false, false],
  ["postal_code", "postal-code", false, true],
  ["city", "address-level2", true, true],
  ["province", "address-level1", false, true],
  ["phone", "tel", false, true],
]

/** The fields of an address. None is required in a billing address, which may be left empty. */
export function AddressFields({
  address,
  regions,
  isBilling,
}: {
  address?: PostalAddress | null
  regions: Region[]
  isBilling?: boolean
}): ReactElement {
  const { t } = useShop()
  const prefix = isBilling ? "billing." : ""
  return (
    <>
      {FIELDS.map(([name, autoComplete, isNeeded, isHalf]) => (
        <Field
          key={name}
          name={prefix + name}
          label={t(`form.${name}`)}
          required={isBilling || name === "postal_code" ? undefined : isNeeded}
          isHalf={isHalf}
          defaultValue={address?.[name]}
          input={{
            autoComplete: `${isBilling ? "billing" : "shipping"} ${autoComplete}`,
            maxLength: 200,
            type: name === "phone" ? "tel" : "text",
          }}
        />
      ))}
      <CountryField
        regions={regions}
        name={`${prefix}country_code`}
        chosen={address?.country_code}
      />
    </>
  )
}

export function AddressLines({ address }: { address: PostalAddress }): ReactElement {
  return <p className="lines">{useShop().address(address)}</p>
}

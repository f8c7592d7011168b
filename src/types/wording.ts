// How the server and the dashboard both write things.

type Postal = Partial<
  Record<
    | "first_name"
    | "last_name"
    | "company"
    | "address_1"
    | "address_2"
    | "postal_code"
    | "city"
    | "province"
    | "country_code",
    string | null
  >
>

const COUNTRIES = new Intl.DisplayNames("en", { type: "region" })

export const countryName = (code?: string | null): string =>
  /^[a-z]{2}$/i.test(code ?? "") ? (COUNTRIES.of(String(code).toUpperCase()) ?? "") : ""

export const linesOfText = (...lines: unknown[]): string => lines.filter(Boolean).join("\n")

export const fullName = (person?: Postal | null): string =>
  [person?.first_name, person?.last_name].filter(Boolean).join(" ")

export const addressText = (address?: Postal | null): string =>
  linesOfText(
    fullName(address),
    address?.company,
    address?.address_1,
    address?.address_2,
    [address?.postal_code, address?.city].filter(Boolean).join(" "),
    address?.province,
    countryName(address?.country_code),
  )

/** A line's description is its variant's title. */
export const lineName = ({
  title,
  description,
}: {
  title: string
  description?: string | null
}): string => (description && description !== title ? `${title} (${description})` : title)

type Legal = { name: string } & Partial<
  Record<"legal_name" | "legal_address" | "country_code" | "tax_id", string | null>
>

export const legalText = ({
  name,
  legal_name,
  legal_address,
  country_code,
  tax_id,
}: Legal): string =>
  linesOfText(
    legal_name || name,
    legal_name && legal_name !== name && `trading as ${name}`,
    legal_address,
    countryName(country_code),
    tax_id && `Tax ID: ${tax_id}`,
  )

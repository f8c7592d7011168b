export interface PostalAddress {
  first_name?: string | null
  last_name?: string | null
  company?: string | null
  address_1?: string | null
  address_2?: string | null
  postal_code?: string | null
  city?: string | null
  province?: string | null
  country_code?: string | null
}

export const fullName = (person?: PostalAddress | null): string =>
  [person?.first_name, person?.last_name].filter(Boolean).join(" ")

/** Returns the lines of an address, without the country. Some lines may be empty. */
export const addressLines = (address: PostalAddress): (string | null | undefined)[] => [
  fullName(address),
  address.company,
  address.address_1,
  address.address_2,
  [address.postal_code, address.city].filter(Boolean).join(" "),
  address.province,
]

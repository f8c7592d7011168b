// What each country's postal addresses need. The three lists follow Google's public address
// metadata (https://github.com/google/libaddressinput, CC BY 4.0).
import { postcodeValidator, postcodeValidatorExistsForCountry } from "postcode-validator"

const countries = (codes: string): Set<string> => new Set(codes.split(/\s+/))

const WITH_POSTAL_CODE = countries(`AS AT AU AX BE BL BR CA CH CN CZ DE DK EE ES FI FK FM FR GB GF
  GG GL GP GR GS GU HU IM IN IO IT JE JP KR LI LT LU LV MF MH MP MQ MX MY NC NL NO NZ PF PL PM PN
  PR PT PW RE RO RU SE SG SH SJ SK SM TC TR TW UA US VI WF YT ZA`)

const WITH_STATE = countries(`AE AS AU BR CA CN CO CR ES FM HK HN ID IN IQ IT JM JP KN KR KY MH MP
  MX NR PF PG PW RU SO SV TW UM US VE VI`)

const WITHOUT_CITY = countries("AE AG CO GI HK ID JP KY MO NR SG SM VG")

type Part = "address_1" | "postal_code" | "city" | "province"

/** An unknown country needs a street and a city. */
export function requiredPartsIn(countryCode?: string | null): Part[] {
  const country = countryCode?.toUpperCase() ?? ""
  const parts: Part[] = ["address_1"]
  if (WITH_POSTAL_CODE.has(country)) parts.push("postal_code")
  if (!WITHOUT_CITY.has(country)) parts.push("city")
  if (WITH_STATE.has(country)) parts.push("province")
  return parts
}

/** People write a code with or without its hyphen, its space, and a prefix such as "DK-". */
function spellingsOf(text: string): string[] {
  const code = text.normalize("NFKC").trim().toUpperCase()
  const bare = code.replace(/^[A-Z]{1,2}-/, "").replace(/[\s-]/g, "")
  const hyphenated = [2, 3, 4, 5].map((at) => `${bare.slice(0, at)}-${bare.slice(at)}`)
  return [code, bare, ...hyphenated]
}

/** Accepts any text in a country that needs no postal code. */
export function isPostalCodeIn(countryCode: string | null | undefined, text: string): boolean {
  const country = countryCode?.toUpperCase() ?? ""
  if (!WITH_POSTAL_CODE.has(country) || !postcodeValidatorExistsForCountry(country)) return true
  return spellingsOf(text).some((code) => postcodeValidator(code, country))
}

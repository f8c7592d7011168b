import { domainToASCII, domainToUnicode } from "node:url"

/** No address is this long, in any spelling. Normalising a longer text could be slow. */
const MAX_LENGTH = 1000

const INTERNATIONAL = /\P{ASCII}|xn--/iu

/** The parser of domains would read a character such as `/` or `%` as part of a URL. */
const DOMAIN = /^(?:[a-z0-9.-]|\P{ASCII})+$/iu

const lowerCased = (text: string): string => text.normalize("NFC").toLowerCase().normalize("NFC")

/** Greek has one capital sigma and two small ones, of which "ς" ends a word. */
const withSigmasInPlace = (text: string): string =>
  text.replaceAll("ς", "σ").replace(/σ(?!\p{L})/gu, "ς")

/** Decodes a domain only if mail to the decoded domain goes to the same place. */
function readableDomain(domain: string): string {
  if (!INTERNATIONAL.test(domain) || !DOMAIN.test(domain)) return domain
  // Older versions of Node read a capital sharp s as "ss", which is another domain.
  const encoded = domainToASCII(domain.replaceAll("ẞ", "ß"))
  const decoded = domainToUnicode(encoded)
  return encoded && domainToASCII(decoded) === encoded ? decoded : domain
}

/** Splits an address after its last `@`. */
function partsOf(address: string): [localPart: string, domain: string] {
  const end = address.lastIndexOf("@") + 1 || address.length
  return [address.slice(0, end), address.slice(end)]
}

/**
 * The spelling in which an email address is stored and compared: in lower case, in Unicode's NFC,
 * and with a readable domain. Letters that only look alike stay different, as do "ß" and "ss".
 */
export function normalizeEmail(address: string): string {
  if (address.length > MAX_LENGTH) return address.toLowerCase()
  const [localPart, domain] = partsOf(address.trim())
  return withSigmasInPlace(lowerCased(localPart)) + lowerCased(readableDomain(domain))
}

/** Spells a search for an address or a domain as addresses are stored. */
export const withReadableDomains = (query: string): string =>
  query.length > MAX_LENGTH
    ? query
    : query.replace(/[^\s@]+(?=\s|$)/g, (end) => (/xn--/i.test(end) ? readableDomain(end) : end))

/** The spellings in which an address may have been stored before addresses were normalised. */
export function earlierSpellingsOf(address: string): string[] {
  const [localPart, domain] = partsOf(address)
  const domains = [domain, domain.normalize("NFD"), domainToASCII(domain) || domain]
  const spellings = [localPart, localPart.normalize("NFD"), localPart.replaceAll("ς", "σ")].flatMap(
    (start) => domains.map((end) => start + end),
  )
  return [...new Set(spellings)]
}

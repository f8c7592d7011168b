import {
  fullName,
  isPostalCodeIn,
  requiredPartsIn,
  type PostalAddress,
} from "../../../platform/language/addresses"
import type { AddressField, AddressProblem } from "../../../types/after-sale"
import { refusal } from "../refusals"

/** What keeps a parcel from being sent to an address. A company's name can stand in for a person's. */
export function problemsOf(given?: PostalAddress | null): AddressProblem[] {
  const address = { ...given, first_name: fullName(given).trim() || given?.company }
  const { country_code, postal_code } = address
  const required = ["first_name", ...requiredPartsIn(country_code), "country_code"] as const
  const problems: AddressProblem[] = required
    .filter((field) => !address[field]?.trim())
    .map((field) => ({ field, kind: "missing" }))
  // A parcel arrives without an optional postal code, so a wrong one does not stop it either.
  if (
    required.includes("postal_code") &&
    postal_code?.trim() &&
    !isPostalCodeIn(country_code, postal_code)
  )
    problems.push({ field: "postal_code", kind: "invalid" })
  return problems
}

/**
 * Refuses a change that leaves an address unusable. An order can be placed with an incomplete
 * address, so a fault that the change does not touch may stay, unless it is the street or the city.
 */
export function assertUsableChange(
  addressField: AddressField,
  before: PostalAddress | null,
  change: PostalAddress,
): void {
  const wasUsable = !problemsOf(before).length
  const problem = problemsOf({ ...before, ...change }).find(
    ({ field }) =>
      wasUsable || change[field] !== undefined || field === "address_1" || field === "city",
  )
  if (!problem) return
  const field = `${addressField}.${problem.field}`
  throw problem.kind === "missing"
    ? refusal("address_part_missing", { field })
    : refusal("address_postal_code_invalid", { field })
}

import isIBAN, { locales as IBAN_COUNTRIES } from "validator/lib/isIBAN"
import type { Refusal } from "../../../platform/refusals"
import type { BankAccount } from "../../../types/money"
import { refusal } from "../refusals"

/** No spreadsheet reads a text of this form as a formula, so the bank file needs no escaping. */
const SAFE = /^[a-z0-9][a-z0-9 ./-]*$/i

/** Whether a number starts like an IBAN, but has the wrong length or check digits. */
export function isWrongIban(number: string): boolean {
  const compact = number
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, "")
    .replace(/^IBAN/, "")
  const [, country] = /^([A-Z]{2})\d\d/.exec(compact) ?? []
  return IBAN_COUNTRIES.some((each) => each === country) && !isIBAN(compact)
}

/**
 * Returns the refusal for an invalid bank account, or undefined. Values that are already `stored`
 * are not validated again.
 */
export function bankAccountRefusal(
  { number, bank_code }: BankAccount,
  stored: (BankAccount | null)[],
): Refusal | undefined {
  for (const [field, value] of [
    ["number", number],
    ["bank_code", bank_code],
  ] as const) {
    if (!value || stored.some((account) => account?.[field] === value)) continue
    if (field === "number" && isWrongIban(value))
      return refusal("bank_account_iban_invalid", { field: "bank_account.number" })
    if (!SAFE.test(value.trim().replace(/\p{Zs}/gu, " ")))
      return refusal("bank_account_characters_invalid", { field: `bank_account.${field}` })
  }
}

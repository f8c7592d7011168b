import isIBAN, { locales as IBAN_COUNTRIES } from "validator/lib/isIBAN"
import type { Refusal } from "../../../platform/refusals"
import type { BankAccount } from "../../../types/money"
import { refusal } from "../refusals"

/** No spreadsheet takes this for a formula, so the bank file has it as it is. */
const SAFE = /^[a-z0-9][a-z0-9 ./-]*$/i

/** Whether a number begins as an IBAN does, and has the wrong length or check digits. */
export function isWrongIban(number: string): boolean {
  const compact = number
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, "")
    .replace(/^IBAN/, "")
  const [, country] = /^([A-Z]{2})\d\d/.exec(compact) ?? []
  return IBAN_COUNTRIES.some((each) => each === country) && !isIBAN(compact)
}

/** What is wrong with an account that has been typed in. What is `stored` already is not checked again. */
export function faultIn(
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

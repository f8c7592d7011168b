import type { Store } from "@medusajs/medusa"
import { defineMessages } from "../../platform/language/catalogue"
import { formats } from "../../platform/language/formats"
import { postTo, type Composer, type Letter } from "../../platform/letters"
import { subjectOf, teamOf } from "../../services/support/recipients"
import LedgerService from "./services/ledger"

const t = defineMessages("mail", {
  "closingBalance.credit": "The marketplace still owes your closed store {amount}.",
  "closingBalance.debt": "Your closed store still owes the marketplace {amount}.",
  "closingBalance.subject": "The closing balance of {name}",
})

/** Tells a closed store what is left to settle, because its team can no longer sign in to look. */
export const closingBalanceMail: Composer<{ id: string }> = async ({ id }, context) => {
  const balances = await context.use(LedgerService).balancesByStore(id)
  const unsettled = balances
    .map(({ available, pending, in_transit, currency_code }) => ({
      total: available + pending + in_transit,
      currency_code,
    }))
    .filter(({ total }) => total)
  if (!unsettled.length) return []
  const { name } = await subjectOf<Store>(context, "Store", id)
  const letter = (): Letter => ({
    subject: t("closingBalance.subject", { name }),
    paragraphs: unsettled.map(({ total, currency_code }) =>
      t(total > 0 ? "closingBalance.credit" : "closingBalance.debt", {
        amount: formats.moneyWithCode(Math.abs(total), currency_code),
      }),
    ),
  })
  return [postTo(await teamOf(context, id, "admin"), letter)]
}

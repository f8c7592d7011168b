import type { Store } from "@medusajs/medusa"
import { defineMessages } from "../../platform/language/catalogue"
import { formats } from "../../platform/language/formats"
import type { Composer } from "../../platform/letters"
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
  const paragraphs = balances.flatMap(({ available, pending, in_transit, currency_code }) => {
    const total = available + pending + in_transit
    const amount = formats.moneyWithCode(Math.abs(total), currency_code)
    return total ? t(total > 0 ? "closingBalance.credit" : "closingBalance.debt", { amount }) : []
  })
  if (!paragraphs.length) return []
  const { name } = await subjectOf<Store>(context, "Store", id)
  return [
    [
      await teamOf(context, id, "admin"),
      { subject: t("closingBalance.subject", { name }), paragraphs },
    ],
  ]
}

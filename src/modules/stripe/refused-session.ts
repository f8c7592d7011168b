// A payment session that Stripe would refuse has no intent. Its `data` says why.
import { formats } from "../../platform/language/formats"
import type { Refusal } from "../../platform/refusals"
import { GIROPAY } from "./client"
import { refusal } from "./refusals"

interface Due {
  amount: number
  currency_code: string
}

/** `refusal` is the sentence for the shopper. `due` is the amount that is below the minimum charge. */
export type RefusedSession = { refusal?: string; due?: Due }

const belowMinimum = ({ amount, currency_code }: Due): Refusal =>
  refusal("amount_below_minimum_charge", {
    due: amount,
    currency_code,
    due_text: formats.moneyWithCode(amount, currency_code),
  })

export const sessionBelowMinimum = ({ amount, currency_code }: Due): RefusedSession => ({
  refusal: belowMinimum({ amount, currency_code }).message,
  due: { amount, currency_code },
})

export function assertNotRefused(providerId: string, data: RefusedSession): void {
  if (!data.refusal) return
  if (providerId === GIROPAY) throw refusal("giropay_ended")
  // A session from an earlier release has only the sentence.
  throw data.due
    ? belowMinimum(data.due)
    : refusal("payment_session_unusable", { detail: data.refusal })
}

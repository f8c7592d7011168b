import { inWords } from "../shared/format"
import { t } from "./messages"

/** Takes any provider's id, because plugins add their own. */
export function paymentName(id: string): string {
  const key = `markets.payment.provider.${id}` as const
  if (t.has(key)) return t(key)
  const method = inWords(id.replace(/^stripe-/, "").replaceAll("-", " "))
  return id.startsWith("stripe-") ? t("markets.payment.atStripe", { method }) : method
}

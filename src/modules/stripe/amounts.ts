// The amounts that Stripe can move, where they differ from the amounts that Medusa can hold.

const THREE_DECIMALS_AT_STRIPE = ["bhd", "jod", "kwd", "omr", "tnd"]

const OTHER_UNITS_AT_STRIPE = "afn iqd irr isk lyd pkr rsd sos syp ugx zmw zwl".split(" ")

/**
 * Whether Medusa and Stripe use different minor units for a currency. Amounts go to Stripe
 * unconverted, so Stripe would charge the wrong sum.
 */
export const unitsDifferAtStripe = (code: string): boolean => OTHER_UNITS_AT_STRIPE.includes(code)

/**
 * Rounds an amount down to one that Stripe can charge or refund. The marketplace bears the rest.
 */
export const chargeableAtStripe = (amount: number, code: string): number =>
  amount - (THREE_DECIMALS_AT_STRIPE.includes(code) ? amount % 10 : 0)

/** Rounds an amount down to one that Stripe can transfer. The rest waits for the next payout. */
export function transferableAtStripe(amount: number, code: string): number {
  const step = THREE_DECIMALS_AT_STRIPE.includes(code)
    ? 10
    : ["huf", "twd"].includes(code)
      ? 100
      : 1
  return amount - (amount % step)
}

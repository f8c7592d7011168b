const codes = (list: string): string[] => list.split(" ")

const NO_DECIMALS_AT_STRIPE = codes("bif clp djf gnf jpy kmf krw mga pyg rwf vnd vuv xaf xof xpf")
const THREE_DECIMALS_AT_STRIPE = codes("bhd jod kwd omr tnd")

/**
 * Medusa's dashboard takes prices in these currencies without decimals, but Stripe counts
 * hundredths.
 */
const NO_DECIMALS_IN_MEDUSA_ONLY = codes("afn iqd irr pkr rsd sos syp zmw zwl")

/**
 * Returns a currency's number of decimals. The numbers follow Medusa's dashboard, where amounts are
 * entered.
 */
export function decimalsOf(currencyCode: string): number {
  const code = currencyCode.toLowerCase()
  if ([...NO_DECIMALS_AT_STRIPE, ...NO_DECIMALS_IN_MEDUSA_ONLY].includes(code)) return 0
  return [...THREE_DECIMALS_AT_STRIPE, "lyd"].includes(code) ? 3 : 2
}

/** Writes minor units as a decimal number: 2550 in usd is "25.50". */
export function toDecimal(amount: number, code: string): string {
  const decimals = decimalsOf(code)
  const digits = String(Math.abs(amount)).padStart(decimals + 1, "0")
  const point = digits.length - decimals
  return `${amount < 0 ? "-" : ""}${digits.slice(0, point)}${decimals ? "." : ""}${digits.slice(point)}`
}

/**
 * Whether Medusa and Stripe use different minor units for a currency. Amounts go to Stripe
 * unconverted, so Stripe would charge the wrong sum.
 */
export const unitsDifferAtStripe = (code: string): boolean =>
  [...NO_DECIMALS_IN_MEDUSA_ONLY, "isk", "lyd", "ugx"].includes(code)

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

const NO_DECIMALS =
  "afn bif clp djf gnf iqd irr jpy kmf krw mga pkr pyg rsd rwf sos syp vnd vuv xaf xof xpf zmw zwl".split(
    " ",
  )
const THREE_DECIMALS = "bhd jod kwd lyd omr tnd".split(" ")

/**
 * Returns a currency's number of decimals. The numbers follow Medusa's dashboard, where amounts are
 * entered.
 */
export function decimalsOf(currencyCode: string): number {
  const code = currencyCode.toLowerCase()
  if (NO_DECIMALS.includes(code)) return 0
  return THREE_DECIMALS.includes(code) ? 3 : 2
}

/** Writes minor units as a decimal number: 2550 in usd is "25.50". */
export function toDecimal(amount: number, code: string): string {
  const decimals = decimalsOf(code)
  const digits = String(Math.abs(amount)).padStart(decimals + 1, "0")
  const point = digits.length - decimals
  return `${amount < 0 ? "-" : ""}${digits.slice(0, point)}${decimals ? "." : ""}${digits.slice(point)}`
}

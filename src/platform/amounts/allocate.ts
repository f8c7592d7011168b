export const sum = (amounts: number[]): number => amounts.reduce((a, b) => a + b, 0)

export const sumOf = <T>(items: T[], amount: (item: T) => number | null | undefined): number =>
  sum(items.map((item) => amount(item) ?? 0))

/** `amount × part ÷ whole`, rounded half up, with no floating point on the way. */
export function proportion(amount: number, part: number, whole: number): number {
  if (amount < 0) return 0 - proportion(-amount, part, whole)
  const [a, p, w] = [amount, part, whole].map(BigInt)
  return Number((2n * a * p + w) / (2n * w))
}

/** Rates are in percent, with up to 4 decimals. */
export const RATE_UNITS = 10_000

export const percentOf = (amount: number, rate: number): number =>
  proportion(amount, Math.round(rate * RATE_UNITS), 100 * RATE_UNITS)

/**
 * Divides an amount in proportion to weights, so that the shares add up to it exactly. The units
 * left over go to the largest remainders, and among equals to the first. While the amount is within
 * the weights' sum, no share is over its weight. With no weight at all, the shares are equal.
 */
export function allocate(amount: number, weights: number[]): number[] {
  if (![amount, ...weights].every((value) => Number.isSafeInteger(value) && value >= 0)) {
    throw new RangeError(`Cannot divide ${amount} by the weights ${weights}`)
  }
  if (amount > 0 && !weights.length) throw new RangeError(`Nobody to give ${amount} to`)
  const whole = BigInt(sum(weights))
  if (whole === 0n)
    return weights.length
      ? allocate(
          amount,
          weights.map(() => 1),
        )
      : []

  const exact = weights.map((weight) => BigInt(amount) * BigInt(weight))
  const shares = exact.map((value) => Number(value / whole))
  const byRemainder = [...shares.keys()].sort((a, b) =>
    Number((exact[b] % whole) - (exact[a] % whole)),
  )
  for (const index of byRemainder.slice(0, amount - sum(shares))) shares[index]++
  return shares
}

/** What the next `count` units of a line are worth. All of its units add up to it exactly. */
export const worthOfUnits = (
  total: number,
  { quantity, before, count }: { quantity: number; before: number; count: number },
): number =>
  quantity &&
  proportion(total, Math.min(quantity, before + count), quantity) -
    proportion(total, before, quantity)

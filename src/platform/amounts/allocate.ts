export const sum = (amounts: number[]): number => amounts.reduce((a, b) => a + b, 0)

export const sumOf = <T>(items: T[], amount: (item: T) => number | null | undefined): number =>
  sum(items.map((item) => amount(item) ?? 0))

/**
 * Returns `amount × part ÷ whole`, rounded half up. Integer arithmetic avoids floating-point
 * errors.
 */
export function proportion(amount: number, part: number, whole: number): number {
  if (amount < 0) return 0 - proportion(-amount, part, whole)
  const [a, p, w] = [amount, part, whole].map(BigInt)
  return Number((2n * a * p + w) / (2n * w))
}

/**
 * Rates are in percent, with up to 4 decimals. Multiplying a rate by this constant makes it an
 * integer.
 */
export const RATE_UNITS = 10_000

export const percentOf = (amount: number, rate: number): number =>
  proportion(amount, Math.round(rate * RATE_UNITS), 100 * RATE_UNITS)

/**
 * Divides an amount in proportion to weights, by the largest remainder method, so that the shares
 * add up to the amount exactly. Among equal remainders, the first gets the leftover unit. If the
 * amount is at most the sum of the weights, no share exceeds its weight. If every weight is zero,
 * the shares are equal.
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

/**
 * Returns the part of a line's `total` that belongs to the `count` units after the first `before`.
 * The parts of all the units add up to the total exactly.
 */
export const worthOfUnits = (
  total: number,
  { quantity, before, count }: { quantity: number; before: number; count: number },
): number =>
  quantity &&
  proportion(total, Math.min(quantity, before + count), quantity) -
    proportion(total, before, quantity)

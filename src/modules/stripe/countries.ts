import { retryingRateLimits, stripe, ignoreRefusal } from "./client"

const EEA =
  "AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK"

/**
 * Stripe can transfer between any two of these countries. Elsewhere, transfers stay within the
 * platform's country.
 */
const CROSS_BORDER = [...EEA.split(" "), "CA", "CH", "GB", "US"]

/** Whether the platform can transfer to a country. Undefined if either country is unknown. */
export async function isReachable(country?: string): Promise<boolean | undefined> {
  if (!country) return undefined
  const platform = await retryingRateLimits(() => stripe().accounts.retrieveCurrent()).catch(
    ignoreRefusal,
  )
  if (!platform?.country) return undefined
  return (
    platform.country === country ||
    [platform.country, country].every((each) => CROSS_BORDER.includes(each))
  )
}

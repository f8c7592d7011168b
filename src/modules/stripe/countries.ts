import { retryingRateLimits, stripe, unlessRefused } from "./client"

const EEA =
  "AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IS IT LI LT LU LV MT NL NO PL PT RO SE SI SK"

/** Transfers cross borders between any two of these. Elsewhere they stay in the platform's country. */
const CROSS_BORDER = [...EEA.split(" "), "CA", "CH", "GB", "US"]

/** Whether the platform's transfers reach a country. Undefined where either country is not known. */
export async function isReachable(country?: string): Promise<boolean | undefined> {
  if (!country) return undefined
  const platform = await retryingRateLimits(() => stripe().accounts.retrieveCurrent()).catch(
    unlessRefused,
  )
  if (!platform?.country) return undefined
  return (
    platform.country === country ||
    [platform.country, country].every((each) => CROSS_BORDER.includes(each))
  )
}

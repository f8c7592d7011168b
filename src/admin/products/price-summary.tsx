import type { ReactElement } from "react"
import { t as common } from "../shared/messages"
import { t } from "./messages"
import { useOffers } from "./offers"
import { rangeText } from "./price-columns"

/** What shoppers pay for a product, in each currency. All the cells of a page share one request. */
export function PriceSummary({ id, ids }: { id: string; ids: string[] }): ReactElement | null {
  const offers = useOffers({ id: ids }).data
  const charges = offers?.products
    .find((product) => product.id === id)
    ?.variants.flatMap((variant) => variant.charges)
  if (!offers || !charges) return null
  const codeOf = (regionId: string): string =>
    offers.markets.find((market) => market.id === regionId)?.currency_code ?? ""
  const codes = [...new Set(charges.map(({ region_id }) => codeOf(region_id)))]
  return (
    <div className="tabular-nums">
      {codes.map((code) => (
        <div key={code}>
          {rangeText(
            charges.filter(({ region_id }) => codeOf(region_id) === code).map(({ total }) => total),
            code,
          )}
        </div>
      ))}
      {!codes.length && common("value.noPrice")}
      {charges.some(({ sale }) => sale) && (
        <div className="txt-compact-xsmall-plus text-rose-70">{t("prices.onSale")}</div>
      )}
    </div>
  )
}

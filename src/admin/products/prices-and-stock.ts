import type { ProductVariant, Region } from "@medusajs/medusa"
import { useGet, type Api } from "../shared/api"
import { useCurrencies } from "../shared/currencies"
import type { Edits } from "../shared/edits"
import { formatMoney, toMinorUnits } from "../shared/format"
import { t as common } from "../shared/messages"
import { t } from "./messages"

/** What a variant's price applies to: a currency, or one region. */
export interface PriceScope {
  /** The currency's code, or the region's id. */
  key: string
  code: string
  region?: string
}

const useRegions = (): Region[] =>
  useGet<{ regions: Region[] }>("/regions", { limit: 1000, order: "name" }).data?.regions ?? []

/** The currencies that regions sell in, the store's own first. Without any region, the store's currencies. */
export function useSoldCurrencies(): string[] {
  const [own, sold] = [useCurrencies(), useRegions().map(({ currency_code }) => currency_code)]
  return sold.length ? [...new Set([...own.filter((code) => sold.includes(code)), ...sold])] : own
}

/** Lists every currency, and each region that already has a price of its own or whose prices include tax. */
export function usePriceScopes(variants: ProductVariant[]): PriceScope[] {
  const prices = variants
    .flatMap((variant) => variant.prices)
    .filter(({ price_list_id }) => !price_list_id)
  const codes = new Set([
    ...useSoldCurrencies(),
    ...prices.flatMap(({ region_id, currency_code }) => (region_id ? [] : currency_code)),
  ])
  const regions = useRegions().filter(
    ({ id, includes_tax }) => includes_tax || prices.some(({ region_id }) => region_id === id),
  )
  return [
    ...[...codes].map((code) => ({ key: code, code })),
    ...regions.map(({ id, name, currency_code }) => ({
      key: id,
      code: currency_code,
      region: name,
    })),
  ]
}

export const priceIn = ({ prices }: ProductVariant, { key }: PriceScope): number | undefined =>
  prices.find(
    (price) =>
      !price.price_list_id &&
      (price.min_quantity ?? 0) <= 1 &&
      (price.region_id ?? price.currency_code) === key,
  )?.amount

export const priceText = (variant: ProductVariant, scopes: PriceScope[]): string =>
  scopes
    .flatMap((scope) => {
      const amount = priceIn(variant, scope)
      if (amount === undefined) return []
      const price = formatMoney(amount, scope.code)
      return scope.region ? t("variants.priceInRegion", { price, region: scope.region }) : price
    })
    .join("\n") || common("value.noPrice")

/**
 * A price input's name: `<variant>.<currency>` or `<variant>.<currency>.<region>`. The stock input's name is
 * `<variant>.stock`.
 */
export const priceField = (id: string, { code, key, region }: PriceScope): string =>
  [id, code, ...(region ? [key] : [])].join(".")

export const priceOf = (
  name: string,
  text: string,
): { amount: number | null; region_id?: string; currency_code?: string } => {
  const [, code, region_id] = name.split(".")
  return {
    ...(region_id ? { region_id } : { currency_code: code }),
    amount: text ? toMinorUnits(text, code) : null,
  }
}

/** Saves the changed prices. Stock is sent as a difference, so that a sale made in the meantime is kept. */
export async function savePricesAndStock(api: Api, { values, before }: Edits): Promise<void> {
  const names = Object.keys(values).filter((name) => name.startsWith("variant_"))
  const variants = [...new Set(names.map((name) => name.split(".")[0]))].map((id) => {
    const [stock, own] = [`${id}.stock`, names.filter((name) => name.startsWith(`${id}.`))]
    const prices = own
      .filter((name) => name !== stock)
      .map((name) => priceOf(name, values[name] ?? ""))
    return {
      id,
      prices: prices.length ? prices : undefined,
      inventory_change: values[stock] ? Number(values[stock]) - Number(before[stock]) : undefined,
    }
  })
  if (variants.length) await api.post("/variants/bulk", { variants })
}

import { useAdminStore } from "medusa-react"

/** The codes of the store's currencies, its default first. */
export function useCurrencies(): string[] {
  const { store } = useAdminStore()
  const codes = store
    ? [store.default_currency_code, ...store.currencies.map(({ code }) => code)]
    : []
  return [...new Set(codes)]
}

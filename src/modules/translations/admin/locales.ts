import { useMarketplace } from "../../../admin/shared/marketplace"

/**
 * The locales that a record can be translated into: none if the marketplace has only one. The default
 * comes last, because most originals are written in it.
 */
export function useLocalesToTranslate(): string[] {
  const [first, ...others] = useMarketplace()?.locales ?? []
  return others.length ? [...others, first] : []
}

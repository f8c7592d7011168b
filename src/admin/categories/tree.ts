import type { ProductCategory } from "@medusajs/medusa"
import { useQuery, type UseQueryResult } from "@tanstack/react-query"
import { useApi } from "../shared/api"

export type Category = Pick<
  ProductCategory,
  | "id"
  | "name"
  | "description"
  | "handle"
  | "is_active"
  | "is_internal"
  | "parent_category_id"
  | "rank"
>

/** Each category's children in their order, by the category's id. The top level is under null. */
export type Tree = Map<string | null, Category[]>

export type Visibility = "shown" | "hidden" | "internal"

export function visibilityOf({ is_active, is_internal }: Category): Visibility {
  if (is_internal) return "internal"
  return is_active ? "shown" : "hidden"
}

const PAGE_SIZE = 500

export function useTree(): UseQueryResult<Tree> {
  const api = useApi()
  async function load(): Promise<Tree> {
    const all = new Map<string, Category>()
    for (let offset = 0, count = 1; offset < count; offset += PAGE_SIZE) {
      const page = await api.get<{ product_categories: Category[]; count: number }>(
        `/product-categories?expand=parent_category&limit=${PAGE_SIZE}&offset=${offset}`,
      )
      for (const category of page.product_categories) all.set(category.id, category)
      count = page.count
    }
    const tree: Tree = new Map()
    for (const category of [...all.values()].sort((a, b) => a.rank - b.rank))
      tree.set(category.parent_category_id, [
        ...(tree.get(category.parent_category_id) ?? []),
        category,
      ])
    return tree
  }
  return useQuery(["category tree"], load, { staleTime: 0, refetchOnWindowFocus: true })
}

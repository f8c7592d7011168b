import { useQuery, type UseQueryResult } from "@tanstack/react-query"
import { useMedusa } from "medusa-react"

export type Query = Record<string, string | string[] | number | boolean | null | undefined>

/** Drops the parameters that are empty, so that they do not filter. */
const withoutEmpty = (query: Query): Query =>
  Object.fromEntries(Object.entries(query).filter(([, value]) => (value ?? "") !== ""))

/**
 * Reads a route under /admin. Nothing is fetched for a path of null. A preview of what a form will do
 * is not read again after the submit, when the server would refuse it.
 */
export function useGet<T>(
  path: string | null,
  query: Query = {},
  { isPreview = false } = {},
): UseQueryResult<T> {
  const { client } = useMedusa()
  return useQuery(
    ["markethall", path, withoutEmpty(query)],
    () => client.admin.custom.get<Query, T>(path ?? "", withoutEmpty(query)),
    { enabled: path !== null, staleTime: 0, refetchOnWindowFocus: true, meta: { isPreview } },
  )
}

export interface Api {
  get<T>(path: string): Promise<T>
  post<T>(path: string, body?: object): Promise<T>
  delete(path: string): Promise<unknown>
}

export function useApi(): Api {
  const { custom } = useMedusa().client.admin
  return {
    get: (path) => custom.get(path),
    post: (path, body = {}) => custom.post(path, body),
    delete: (path) => custom.delete(path),
  }
}

export const downloadUrl = (path: string, query: Query = {}): string =>
  `/admin${path}?${new URLSearchParams(withoutEmpty(query) as Record<string, string>)}`

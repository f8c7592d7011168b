import { useQuery, type UseQueryResult } from "@tanstack/react-query"
import { useMedusa } from "medusa-react"

export type Query = Record<string, string | string[] | number | boolean | null | undefined>

/** A filter that is empty is no filter. */
const given = (query: Query): Query =>
  Object.fromEntries(Object.entries(query).filter(([, value]) => (value ?? "") !== ""))

/** Reads a route under /admin. Nothing is fetched for a path of null. */
export function useGet<T>(path: string | null, query: Query = {}): UseQueryResult<T> {
  const { client } = useMedusa()
  return useQuery(
    ["markethall", path, given(query)],
    () => client.admin.custom.get<Query, T>(path ?? "", given(query)),
    { enabled: path !== null, staleTime: 0, refetchOnWindowFocus: true },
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
  `/admin${path}?${new URLSearchParams(given(query) as Record<string, string>)}`

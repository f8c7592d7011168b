import type { Query, StoreApi } from "./store-api"

/** This many ids make a URL of about 5 kB, and Node refuses a request's head above 16 kB. */
const IDS_PER_REQUEST = 100

/** Reads the records with any number of ids from a list route, such as `/products`. */
export async function readByIds<T>(
  api: StoreApi,
  name: "products" | "stores",
  ids: string[],
  query: Query = {},
): Promise<T[]> {
  const distinct = [...new Set(ids)].sort()
  const records: T[] = []
  for (let start = 0; start < distinct.length; start += IDS_PER_REQUEST) {
    const id = distinct.slice(start, start + IDS_PER_REQUEST)
    const answer = await api.get<Record<string, T[]>>(`/${name}`, {
      ...query,
      id,
      limit: id.length,
    })
    records.push(...answer[name])
  }
  return records
}

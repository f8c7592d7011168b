import { useSearchParams } from "react-router-dom"

/** State that is kept in the URL's query string, so that other pages can link to a filtered list. */
export function useSearchParam(name: string): [string, (value: string) => void] {
  const [params, setParams] = useSearchParams()
  function set(value: string): void {
    const next = new URLSearchParams(location.search)
    if ((next.get(name) ?? "") === value) return
    if (value) next.set(name, value)
    else next.delete(name)
    setParams(next, { replace: true })
  }
  return [params.get(name) ?? "", set]
}

import { useSearchParams } from "react-router-dom"

/** A filter that is kept in the address, so that other pages can link to it. */
export function useSearchParam(name: string): [string, (value: string) => void] {
  const [params, setParams] = useSearchParams()
  return [
    params.get(name) ?? "",
    (value) => setParams(value ? { [name]: value } : {}, { replace: true }),
  ]
}

import type { ReactElement } from "react"
import { useGet } from "../../../admin/shared/api"
import { inWords } from "../../../admin/shared/format"
import type { ProductChange } from "../../../types/admin"

/** What is to be judged: all of a new product, or what differs from when it was on sale. */
export function Changes({ id }: { id: string }): ReactElement | null {
  const { data } = useGet<{ changes: ProductChange[] | null }>(`/products/${id}/changes`)
  if (!data) return null
  if (!data.changes?.length)
    return <>{data.changes ? "Nothing since it was on sale" : "New product"}</>
  return (
    <ul className="text-left">
      {data.changes.map(({ field, before, after }) => (
        <li key={field} className="max-h-40 overflow-hidden">
          <b>{inWords(field)}:</b> <del className="text-rose-70">{before.slice(0, 500)}</del>{" "}
          <ins className="text-emerald-70 no-underline">{after.slice(0, 500) || "(removed)"}</ins>
        </li>
      ))}
    </ul>
  )
}

import type { ReactElement } from "react"
import { useGet } from "../../../admin/shared/api"
import { inWords } from "../../../admin/shared/format"
import type { ProductChange } from "../../../types/admin"
import { t } from "./messages"

function fieldName(field: string): string {
  const key = `approval.field.${field}` as const
  return t.has(key) ? t(key) : inWords(field)
}

/** Shows the reviewer what has changed since the product was last on sale, or that the product is new. */
export function Changes({ id }: { id: string }): ReactElement | null {
  const { data } = useGet<{ changes: ProductChange[] | null }>(`/products/${id}/changes`)
  if (!data) return null
  if (!data.changes?.length)
    return <>{data.changes ? t("approval.changes.none") : t("approval.changes.newProduct")}</>
  return (
    <ul className="text-left">
      {data.changes.map(({ field, before, after }) => (
        <li key={field} className="max-h-40 overflow-hidden">
          <b>{t("approval.changes.fieldLabel", { field: fieldName(field) })}</b>{" "}
          <del className="text-rose-70">{before.slice(0, 500)}</del>{" "}
          <ins className="text-emerald-70 no-underline">
            {after.slice(0, 500) || t("approval.changes.removed")}
          </ins>
        </li>
      ))}
    </ul>
  )
}

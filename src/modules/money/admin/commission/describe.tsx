import type { ReactElement } from "react"
import { useGet } from "../../../../admin/shared/api"
import { formatMoney, inWords } from "../../../../admin/shared/format"
import { LISTS, type Named, nameOf } from "../../../../admin/shared/picker"
import { ProductLink, StoreLink } from "../../../../admin/shared/values"
import { isStaff } from "../../../../admin/shell/role"
import type { AdminCommissionRule } from "../../../../types/admin"

export const GROUPS = ["category", "collection", "type"] as const

export function termsOf({ rate, fixed_fees, includes_shipping }: AdminCommissionRule): string {
  const fees = fixed_fees.map(({ amount, currency_code }) => formatMoney(amount, currency_code))
  const share = `${rate}%${includes_shipping ? " with shipping" : ""}`
  return fees.length ? `${share} + ${fees.join(" or ")} a unit` : share
}

function Group({ kind, id }: { kind: (typeof GROUPS)[number]; id: string }): ReactElement {
  const { path, list } = LISTS[kind]
  const all = useGet<Record<string, Named[]>>(path, { limit: 1000 }).data?.[list]
  const group = all?.find((each) => each.id === id)
  return (
    <>
      {inWords(kind)} {group ? nameOf(group) : all && id}
    </>
  )
}

export function Products(rule: AdminCommissionRule): ReactElement {
  if (rule.product_id) return <ProductLink id={rule.product_id} />
  const kind = GROUPS.find((each) => rule[`${each}_id`])
  return kind ? <Group kind={kind} id={rule[`${kind}_id`] ?? ""} /> : <>All products</>
}

export function Stores({ store_id }: AdminCommissionRule): ReactElement {
  if (!store_id) return <>Every store</>
  return isStaff() ? <>Your store</> : <StoreLink id={store_id} />
}

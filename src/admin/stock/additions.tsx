// What the edits to Medusa's own pages call.
import { ChartBar } from "@medusajs/icons"
import type { Discount, Order, User } from "@medusajs/medusa"
import { queryClient } from "medusa-dashboard/constants/query-client"
import { adminOrderKeys } from "medusa-react"
import type { ReactElement } from "react"
import { useGet } from "../shared/api"
import { isStaff } from "../shell/role"

export { Zone } from "../shared/zone"
export { load } from "../shell/load"
export { mayOpen, mayOpenTab } from "../shell/offered"
export { Page, Shell } from "../shell/shell"
export { isStaff }

export const overviewLink = { pageLink: "/a/overview", text: "Overview", icon: <ChartBar /> }

/** Swaps and order edits are for super-admins, on orders that are not split between stores. */
export const isPlain = (order?: Order): boolean =>
  !isStaff() && !order?.parent_order_id && !order?.children?.length

/** Medusa drops a note whose author it cannot load: a former colleague, or a super-admin. */
export function useAuthor(id: string): { user: Partial<User>; isLoading: boolean } {
  const { data, isLoading } = useGet<{ users: User[] }>("/users", { id })
  return { user: data?.users[0] ?? { email: "Not on your team" }, isLoading }
}

export const refetchOrders = (): Promise<void> => queryClient.invalidateQueries(adminOrderKeys.all)

/** In place of a tooltip, which shows only the first of them. */
export const ImportFaults = ({ faults = "" }: { faults?: string }): ReactElement => (
  <p
    role="alert"
    tabIndex={0}
    className="text-ui-fg-error txt-small mt-small max-h-[160px] overflow-auto whitespace-pre-line"
  >
    {`Nothing was imported. Faults to mend: ${faults.split(" \n").length}\n${faults}`}
  </p>
)

/** The list of discounts has only the products of their conditions, which is too little for a copy. */
export const conditionsOf = ({ id, rule }: Discount): Promise<object[]> =>
  Promise.all(
    (rule.conditions ?? []).map(async ({ id: conditionId, type, operator }) => {
      const answer = await fetch(`/admin/discounts/${id}/conditions/${conditionId}?expand=${type}`)
      const members: { id: string }[] = (await answer.json()).discount_condition[type]
      return { operator, [type]: members.map((member) => member.id) }
    }),
  )

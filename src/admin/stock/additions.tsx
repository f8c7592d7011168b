// What the edits to Medusa's own pages call.
import { ChartBar } from "@medusajs/icons"
import type { Order, User } from "@medusajs/medusa"
import { useGet } from "../shared/api"
import { isStaff } from "../shell/role"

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

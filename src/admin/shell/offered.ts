import { isStaff, role, type Role } from "./role"

const STAFF = [
  ...["overview", "orders", "products", "customers", "discounts", "pricing"],
  ...["commission", "payouts", "reviews"],
  ...["settings", "settings/shipping", "settings/staff", "settings/store-profile"],
]
const MANAGERS = [...STAFF, "audit-log", "settings/currencies"]
const OWN_PROFILE = "settings/personal-information"

/** The pages that staff are offered. The server decides what they may do; this only spares them 403s. */
const PAGES: Record<Exclude<Role, "super-admin">, string[]> = {
  member: [...STAFF, OWN_PROFILE],
  "store-admin": [...MANAGERS, OWN_PROFILE],
  support: MANAGERS,
}

/** A super-admin has Medusa's own pages for these. */
const STAFF_ONLY = ["settings/shipping", "settings/staff"]

export function mayOpen(path: string): boolean {
  const [, section = "", part] = path.toLowerCase().split("/").filter(Boolean)
  const hasOwnEntry = (section === "settings" && part) || part === "groups"
  const page = hasOwnEntry ? `${section}/${part}` : section
  const current = role()
  return current === "super-admin" ? !STAFF_ONLY.includes(page) : PAGES[current].includes(page)
}

export const mayOpenTab = (tab: string): boolean =>
  !isStaff() || !["drafts", "groups", "collections"].includes(tab)

import type { Page } from "../../types/dashboard"
import { isStaff, role, type Role } from "./role"

/** The server writes what has been declared into the page. */
const PAGES: Record<string, Page | undefined> = JSON.parse(
  document.getElementById("pages")?.textContent ?? "{}",
)

export const HAS_OVERVIEW = "/a/overview" in PAGES

/** The overview is a module's page, which a clone may have left out. */
export const HOME = HAS_OVERVIEW ? "/a/overview" : "/a/orders"

const OFFERED: Record<Exclude<Role, "super-admin">, Page[]> = {
  member: ["staff"],
  "store-admin": ["staff", "store-admin"],
  support: ["staff", "store-admin"],
}

/** A super-admin has the page of all users for this. */
const STAFF_ONLY = ["/a/settings/staff"]

/** The server decides what staff may do. This only spares them 403s. */
export function mayOpen(path: string): boolean {
  const parts = path.toLowerCase().split("/").filter(Boolean)
  const upwards = parts.map((_, cut) => `/${parts.slice(0, parts.length - cut).join("/")}`)
  const page = upwards.find((each) => PAGES[each]) ?? ""
  const current = role()
  if (current === "super-admin") return !STAFF_ONLY.includes(page)
  if (
    current === "support" &&
    ["/a/settings/personal-information", "/a/settings/mail"].includes(page)
  )
    return false
  // It lists only the cards that they may open.
  return upwards[0] === "/a/settings" || OFFERED[current].includes(PAGES[page] ?? "super-admin")
}

export const mayOpenTab = (tab: string): boolean => !isStaff() || tab !== "groups"

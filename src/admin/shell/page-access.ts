import type { Page } from "../../types/dashboard"
import { isStaff, role, type Role } from "./role"

/** Who may open each page. The server embeds these declarations in the HTML. */
const PAGES: Record<string, Page | undefined> = JSON.parse(
  document.getElementById("pages")?.textContent ?? "{}",
)

export const HAS_OVERVIEW = "/a/overview" in PAGES

/** The overview belongs to the money module, which a clone may have deleted. */
export const HOME = HAS_OVERVIEW ? "/a/overview" : "/a/orders"

const ACCESS_BY_ROLE: Record<Exclude<Role, "super-admin">, Page[]> = {
  member: ["staff"],
  "store-admin": ["staff", "store-admin"],
  support: ["staff", "store-admin"],
}

/** Super-admins use the page of all users instead. */
const STAFF_ONLY = ["/a/settings/staff"]

/** Only hides pages on which the user would get 403s. The server enforces the permissions. */
export function mayOpen(path: string): boolean {
  const parts = path.toLowerCase().split("/").filter(Boolean)
  const pathAndParents = parts.map((_, cut) => `/${parts.slice(0, parts.length - cut).join("/")}`)
  const page = pathAndParents.find((each) => PAGES[each]) ?? ""
  const current = role()
  if (current === "super-admin") return !STAFF_ONLY.includes(page)
  if (
    current === "support" &&
    ["/a/settings/personal-information", "/a/settings/mail"].includes(page)
  )
    return false
  // Everyone may open the settings index, because it lists only the cards that the user may open.
  return (
    pathAndParents[0] === "/a/settings" ||
    ACCESS_BY_ROLE[current].includes(PAGES[page] ?? "super-admin")
  )
}

export const mayOpenTab = (tab: string): boolean => !isStaff() || tab !== "groups"

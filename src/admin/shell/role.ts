/** `support` is a super-admin who views the dashboard as a store. */
export type Role = "super-admin" | "store-admin" | "member" | "support"

// The role is not a React context, because the edits to Medusa's pages read it where no hook can be called.
// `Shell` sets the role before anything else renders, and every change of role reloads the page.
let current: Role = "member"

export const setRole = (role: Role): void => void (current = role)
export const role = (): Role => current
export const isStaff = (): boolean => current !== "super-admin"
export const isStoreAdmin = (): boolean => current === "store-admin"

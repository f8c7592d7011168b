/** `support` is a super-admin who views the dashboard as a store. */
export type Role = "super-admin" | "store-admin" | "member" | "support"

// Not a React context, because Medusa's pages have to ask in places where no hook can be called.
// The shell sets it before anything else is drawn, and every change of role loads the page anew.
let current: Role = "member"

export const setRole = (role: Role): void => void (current = role)
export const role = (): Role => current
export const isStaff = (): boolean => current !== "super-admin"
export const isStoreAdmin = (): boolean => current === "store-admin"

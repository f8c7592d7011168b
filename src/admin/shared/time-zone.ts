// The zone is not a React context, because plain functions such as `formatDate` need it. `Shell` sets the
// zone before any page renders, and renders the pages anew when it changes.
let current = "UTC"

export const setTimeZone = (zone: string): void => void (current = zone)

/** The zone of every day and time in the dashboard: the store's for staff, or else the marketplace's. */
export const timeZone = (): string => current

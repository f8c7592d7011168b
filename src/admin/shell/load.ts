/** Opens a page of the dashboard with nothing in memory. */
export const load = (path: string): void => window.location.assign(`/app${path}`)

/** Opens a dashboard page with a full page load, which clears all cached data. */
export const load = (path: string): void => window.location.assign(`/app${path}`)

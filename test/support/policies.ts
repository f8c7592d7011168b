import { surveyed } from "./inside"

const { policies, tables } = surveyed()

export const ADMIN_ROUTES = policies.filter(({ path }) => path.startsWith("/admin"))
export const STOREFRONT_ROUTES = policies.filter(({ path }) => path.startsWith("/store"))
export const tablePolicy = (table) => tables[table]

import type { DemoLogin } from "../../modules/demo/load"
import { settings } from "../../platform/settings/settings"
import type { Login } from "./super-admins"

const row = (label: string, text: string): string => `  ${label.padEnd(22)}${text}`

export const describeDemo = (staff: DemoLogin[]): string[] =>
  staff.map(({ storeName, email, password }) => row(storeName, `${email.padEnd(24)}${password}`))

export function banner(admin: Login, staff: DemoLogin[]): string {
  const { publicUrl, adminPassword, shop } = settings()
  const known = adminPassword ? "(ADMIN_PASSWORD)" : "(as printed at the first start)"
  const password = admin.password ? `${admin.password}  (shown only this once)` : known
  const filter = staff.length ? `?store_id=${staff[0].storeId}` : ""
  return [
    "",
    "Markethall is running. Ctrl-C stops it.",
    "",
    row("Dashboard", `${publicUrl}/app`),
    row("Super-admin", `${admin.email.padEnd(23)} ${password}`),
    ...describeDemo(staff),
    "",
    `  curl '${publicUrl}/store/products${filter}'`,
    "",
    ...(shop ? [row("Shop", `${publicUrl}/`), ""] : []),
  ].join("\n")
}

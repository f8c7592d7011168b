import type { BannerLines } from "../../modules/module"
import { settings } from "../../platform/settings/settings"
import { bannerRow as row, loginRow } from "../../platform/text/banner-rows"
import type { Login } from "./super-admins"

/** Returns the text that `markethall start` prints once the server is listening. */
export function banner(admin: Login, declared: BannerLines[]): string {
  const { publicUrl, adminPassword } = settings()
  const staff = declared.flatMap(({ logins = [] }) => logins)
  const links = declared.flatMap(({ links = {} }) => Object.entries(links))
  const known = adminPassword ? "(ADMIN_PASSWORD)" : "(as printed at the first start)"
  const password = admin.password ? `${admin.password}  (shown only this once)` : known
  const filter = staff.length ? `?store_id=${staff[0].storeId}` : ""
  return [
    "",
    "Markethall is running. Ctrl-C stops it.",
    "",
    row("Dashboard", `${publicUrl}/app`),
    loginRow("Super-admin", { email: admin.email, password }),
    ...staff.map((login) => loginRow(login.storeName, login)),
    "",
    `  curl '${publicUrl}/store/products${filter}'`,
    "",
    ...(links.length ? [...links.map(([label, url]) => row(label, url)), ""] : []),
  ].join("\n")
}

import type { UserRoles } from "@medusajs/medusa"
import { asSystem } from "../../access/actor"
import type { Context } from "../../platform/context"
import { randomSecret } from "../../platform/settings/data-dir"
import { settings } from "../../platform/settings/settings"
import type UserService from "../../services/user"

export interface Login {
  email: string
  /** Set only if the password was just generated, and so has to be shown. */
  password?: string
}

export function createSuperAdmin(context: Context, { email, password }: Login): Promise<Login> {
  return asSystem("the operator makes a super-admin", async () => {
    const chosen = password ?? randomSecret(8)
    const role = "admin" as UserRoles
    const user = await context
      .use<UserService>("userService")
      .create({ email, role, store_id: null }, chosen)
    return { email: user.email, password: password === undefined ? chosen : undefined }
  })
}

/** Returns the oldest super-admin. If there is none, creates one from the settings. */
export function firstSuperAdmin(context: Context): Promise<Login> {
  return asSystem("the server looks for a super-admin", async () => {
    const [existing] = await context.manager.query(
      `SELECT email FROM "user" WHERE store_id IS NULL AND deleted_at IS NULL ORDER BY created_at`,
    )
    const { adminEmail: email, adminPassword: password } = settings()
    return existing ?? createSuperAdmin(context, { email, password })
  })
}

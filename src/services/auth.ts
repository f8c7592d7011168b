import { AuthService as MedusaAuthService } from "@medusajs/medusa"
import type { AuthenticateResult } from "@medusajs/medusa/dist/types/auth"
import { Lifetime } from "awilix"
import { unauthorized } from "../platform/errors"
import type { Container } from "./support/container"

export default class AuthService extends MedusaAuthService {
  static LIFE_TIME = Lifetime.SCOPED
  declare protected readonly __container__: Container

  override async authenticate(email: string, password: string): Promise<AuthenticateResult> {
    const users = this.__container__.userService.withTransaction(this.activeManager_)
    // Medusa would log a stack trace for each unknown address.
    const [known] = await users.list({ email: email.toLowerCase() })
    if (!known) return { success: false, error: "Invalid email or password" }

    const result = await super.authenticate(email, password)
    if (result.success && !(await users.findSignedIn(known.id))) {
      throw unauthorized("Your store is no longer on this marketplace")
    }
    return result
  }
}

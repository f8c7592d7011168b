import { AuthService as MedusaAuthService } from "@medusajs/medusa"
import type { AuthenticateResult } from "@medusajs/medusa/dist/types/auth"
import { Lifetime } from "awilix"
import { Uses } from "../platform/uses"
import { refusal } from "./support/refusals"
import type UserService from "./user"

export default class AuthService extends MedusaAuthService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly userService!: UserService

  override async authenticate(email: string, password: string): Promise<AuthenticateResult> {
    // Medusa would log a stack trace for each unknown email address.
    const known = await this.userService.findByEmail(email)
    if (!known) return { success: false, error: "Invalid email or password" }

    const result = await super.authenticate(email, password)
    if (result.success && !(await this.userService.findSignedIn(known.id))) {
      throw refusal("store_removed")
    }
    return result
  }
}

import {
  UserService as MedusaUserService,
  UserRoles,
  type FindConfig,
  type Store,
  type User,
} from "@medusajs/medusa"
import type { CreateUserInput, UpdateUserInput } from "@medusajs/medusa/dist/types/user"
import { Lifetime } from "awilix"
import { actingUser, asSystem, currentActor } from "../access/actor"
import { accountsSpelled } from "../access/kept-spellings"
import { hashPassword, matchesHash } from "../access/passwords"
import { scoped, tagged } from "../access/scope"
import { signOut } from "../access/sign-outs"
import { staffMaySignIn } from "../access/store-status"
import { recordNotFound } from "../platform/database/refusals"
import { LIMITS } from "../platform/settings/limits"
import { normalizeEmail } from "../platform/text/email-addresses"
import { Uses } from "../platform/uses"
import type UserRepository from "../repositories/user"
import { type default as StoreNameService, PLACEHOLDER_NAME } from "./store-name"
import { coreHooks } from "./support/hooks"
import { refusal } from "./support/refusals"
import VendorService, { type LegalDetails } from "./vendor"

/**
 * Leaving out `store_id` opens a new store, an id joins that store, and null creates a super-admin.
 */
export type NewUser = CreateUserInput & { store_id?: string | null }

interface SignUp extends LegalDetails {
  accepts_terms?: boolean
  description?: string | null
  locale?: string | null
  name: string
  email: string
  password: string
  first_name?: string
  last_name?: string
}

type ListArguments = Parameters<MedusaUserService["list"]>

export default class UserService extends MedusaUserService {
  static LIFE_TIME = Lifetime.SCOPED
  /** The ids of the request's own sign-ins. Only the route that changes a password sets them. */
  @Uses() protected readonly callersSignIns!: string[]
  @Uses() protected readonly storeNameService!: StoreNameService
  @Uses() protected readonly userRepository!: typeof UserRepository
  @Uses() protected readonly vendorService!: VendorService

  override list(...[selector = {}, config]: ListArguments): Promise<User[]> {
    return super.list(scoped(selector), config)
  }

  override listAndCount(...[selector = {}, config]: ListArguments): Promise<[User[], number]> {
    return super.listAndCount(scoped(selector), config)
  }

  override async retrieve(id: string, config: FindConfig<User> = {}): Promise<User> {
    if (!id || !(await this.userRepository.existsBy(scoped({ id }))))
      throw recordNotFound("user", id)
    return super.retrieve(id, config)
  }

  override async retrieveByEmail(email: string, config: FindConfig<User> = {}): Promise<User> {
    const [kept] = await accountsSpelled(this.activeManager_, "user", email)
    return kept
      ? super.retrieve(kept.id, config)
      : super.retrieveByEmail(normalizeEmail(email), config)
  }

  async findByEmail(email: string): Promise<User | undefined> {
    const [kept] = await accountsSpelled(this.activeManager_, "user", email)
    const [user] = await this.list({ email: kept?.email ?? normalizeEmail(email) })
    return user
  }

  /**
   * Returns the user with their store, or null if the user was removed or their store is closed or
   * rejected.
   */
  async findSignedIn(id: string): Promise<User | null> {
    const [user] = await this.userRepository.find({ where: { id }, relations: { store: true } })
    if (!user || user.store_id === null) return user ?? null
    return user.store && staffMaySignIn(user.store.status) ? user : null
  }

  async assertEmailIsFree(email: string): Promise<void> {
    const taken = await asSystem("an email address signs in to one store", () =>
      this.userRepository.existsBy({ email: normalizeEmail(email) }),
    )
    if (taken) throw refusal("user_email_taken")
  }

  override create(input: NewUser, password: string): Promise<User> {
    return this.atomicPhase_(async () => {
      const user = tagged({ ...input, email: normalizeEmail(input.email) })
      await this.assertEmailIsFree(user.email)
      if (user.store_id) await this.vendorService.assertJoinable(user.store_id)
      if (user.store_id !== undefined) return super.create(user, password)

      const firstName = user.first_name?.trim()
      const name = firstName
        ? await this.storeNameService.freeOrPlaceholder(`${firstName}'s store`)
        : PLACEHOLDER_NAME
      const store = await this.vendorService.open({ name })
      const owner: NewUser = { ...user, store_id: store.id, role: UserRoles.ADMIN }
      return super.create(owner, password)
    })
  }

  /** Creates a store that is pending approval, with its first admin. Returns the store. */
  signUp({
    email,
    password,
    first_name,
    last_name,
    accepts_terms,
    ...profile
  }: SignUp): Promise<Store> {
    const owner = { email, first_name, last_name }
    const terms_accepted_at = accepts_terms ? new Date() : null
    return asSystem("a new store signs up", () =>
      this.atomicPhase_(async () => {
        const store = await this.vendorService.open({ ...profile, terms_accepted_at }, "pending")
        await this.create({ ...owner, role: UserRoles.ADMIN, store_id: store.id }, password)
        return store
      }),
    )
  }

  override update(id: string, update: UpdateUserInput): Promise<User> {
    return this.atomicPhase_(async () => {
      const user = await this.retrieve(id)
      const actor = currentActor()
      const isSelf = actingUser()?.id === id
      if (!isSelf && actor.kind === "staff" && actor.user.role !== UserRoles.ADMIN) {
        throw refusal("user_change_needs_store_admin")
      }
      if (update.role !== undefined && update.role !== user.role) {
        if (isSelf && user.role !== UserRoles.ADMIN) {
          throw refusal("own_role_fixed")
        }
        if (user.store_id) await this.assertNotLastManager(user)
        if (user.store_id && user.role === UserRoles.ADMIN) await this.withdrawWorkOf(user)
      }
      if (update.api_token !== undefined) {
        if (!isSelf && actor.kind !== "system") {
          throw refusal("api_token_for_owner_only")
        }
        await this.assertUsableToken(user, update.api_token)
      }
      return super.update(id, update)
    })
  }

  override delete(id: string): Promise<void> {
    return this.atomicPhase_(async () => {
      const user = await this.userRepository.findOneBy(scoped({ id }))
      if (!user) return
      await this.assertNotLastManager(user)
      await this.withdrawWorkOf(user)
      await super.delete(id)
    })
  }

  changeOwnPassword(currentPassword: string, password: string): Promise<User> {
    return this.atomicPhase_(async (manager) => {
      const id = actingUser()?.id ?? ""
      const [user]: { password_hash: string | null }[] = await manager.query(
        `SELECT password_hash FROM "user" WHERE id = $1 FOR NO KEY UPDATE`,
        [id],
      )
      if (!user?.password_hash || !(await matchesHash(currentPassword, user.password_hash))) {
        throw refusal("current_password_wrong")
      }
      return this.setPassword_(id, password)
    })
  }

  /**
   * Also revokes the user's sessions, bearer tokens and API token, because whoever had the old
   * password may have those too. The sign-in that gave the current password goes on.
   */
  override setPassword_(id: string, password: string): Promise<User> {
    return this.atomicPhase_(async (manager) => {
      const user = await super.setPassword_(id, password)
      await manager.update("User", id, { api_token: null })
      await signOut(manager, "user", id, this.callersSignIns)
      return Object.assign(user, { api_token: null })
    })
  }

  override async hashPassword_(password: string): Promise<string> {
    if (password.length < LIMITS.minPasswordLength) {
      throw refusal("password_too_short", { min: LIMITS.minPasswordLength })
    }
    return hashPassword(password)
  }

  /**
   * Cancels the pending work of a user who is losing their rights, such as invites. Batch jobs
   * check their creator themselves, at each stage.
   */
  private withdrawWorkOf(user: User): Promise<void> {
    return asSystem("a super-admin's work is in any store", () =>
      coreHooks.userWithdrawing.run(this, { user }),
    )
  }

  private async assertUsableToken(user: User, token: string | null): Promise<void> {
    if (token === null || token === user.api_token) return
    if (token.length < LIMITS.minApiTokenLength) {
      throw refusal("api_token_too_short", { min: LIMITS.minApiTokenLength })
    }
    const taken = await asSystem("a token names one user", () =>
      this.userRepository.existsBy({ api_token: token }),
    )
    if (taken) throw refusal("api_token_unusable")
  }

  private async assertNotLastManager(user: User): Promise<void> {
    if (user.store_id && user.role !== UserRoles.ADMIN) return
    if (await this.userRepository.hasOtherManager(user)) return
    if (!user.store_id) throw refusal("last_super_admin")
    if (await this.findSignedIn(user.id)) {
      throw refusal("last_store_admin")
    }
  }
}

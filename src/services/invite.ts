import { UserRoles, type Invite, type User } from "@medusajs/medusa"
import MedusaInviteService from "@medusajs/medusa/dist/services/invite"
import type { ListInvite } from "@medusajs/medusa/dist/types/invites"
import { Lifetime } from "awilix"
import { randomUUID } from "node:crypto"
import { IsNull, Raw, type Repository } from "typeorm"
import { asSystem } from "../access/actor"
import { scoped, tagged } from "../access/scope"
import { invalid } from "../errors"
import type { Container } from "./support/container"

export interface NewInvite {
  user: string
  role: UserRoles
  /** As for a new user: left out to open a store, an id to join one, null for a super-admin. */
  store_id?: string | null
}

export interface Invitee {
  first_name?: string
  last_name?: string
  password: string
}

export default class InviteService extends MedusaInviteService {
  static LIFE_TIME = Lifetime.SCOPED
  declare protected readonly __container__: Container

  override list(selector: object, config?: object): Promise<ListInvite[]> {
    return super.list(scoped(selector), config)
  }

  /** With a token of its own for every sending, the one before it is dead. */
  override generateToken(data: object): string {
    return super.generateToken({ ...data, jti: randomUUID() })
  }

  override async create(user: string, role: UserRoles): Promise<void> {
    await this.send({ user, role })
  }

  /** Invites an address, or replaces the invite that the same team sent it before. */
  send(input: NewInvite): Promise<Invite> {
    return this.atomicPhase_(async (manager) => {
      const { userService, vendorService } = this.__container__
      const { user, role, store_id } = tagged(input)
      const email = user.toLowerCase()
      await userService.withTransaction(manager).assertEmailIsFree(email)
      if (store_id) await vendorService.withTransaction(manager).assertJoinable(store_id)

      const invites = this.invites()
      const earlier = await invites.findOneBy({
        store_id: store_id ?? IsNull(),
        user_email: Raw((column) => `lower(${column}) = :email`, { email }),
      })
      const creates_store = store_id === undefined
      const { id } = await invites.save(
        invites.merge(earlier ?? invites.create({ token: "" }), {
          user_email: email,
          role: creates_store ? UserRoles.ADMIN : role,
          store_id: store_id ?? null,
          creates_store,
        }),
      )
      await this.resend(id)
      return invites.findOneByOrFail({ id })
    })
  }

  override accept(token: string, invitee: Invitee): Promise<User> {
    return asSystem("an invite's token stands for its sender", () =>
      this.atomicPhase_(async (manager) => {
        const invite = await this.invites().findOne({
          where: { token, id: this.idIn(token) },
          lock: { mode: "pessimistic_write" },
        })
        if (!invite || invite.expires_at < new Date()) {
          throw invalid("This invite was used, replaced or withdrawn, or it has expired")
        }
        await this.invites().delete(invite.id)

        const { password, first_name, last_name } = invitee
        const store_id = invite.creates_store ? undefined : invite.store_id
        const user = {
          email: invite.user_email,
          role: invite.role,
          first_name,
          last_name,
          store_id,
        }
        return this.__container__.userService.withTransaction(manager).create(user, password)
      }),
    )
  }

  private idIn(token: string): string {
    try {
      return String((this.verifyToken(token) as { invite_id?: string }).invite_id)
    } catch {
      throw invalid("Token is not valid")
    }
  }

  private invites(): Repository<Invite> {
    return this.activeManager_.withRepository(this.inviteRepository_)
  }
}

import { randomUUID } from "node:crypto"
import { UserRoles, type Invite, type User } from "@medusajs/medusa"
import MedusaInviteService from "@medusajs/medusa/dist/services/invite"
import type { ListInvite } from "@medusajs/medusa/dist/types/invites"
import { Lifetime } from "awilix"
import { IsNull, Raw, type Repository } from "typeorm"
import { actingUser, asSystem } from "../access/actor"
import { scoped, tagged } from "../access/scope"
import { normalizeEmail } from "../platform/text/email-addresses"
import { Uses } from "../platform/uses"
import { refusal } from "./support/refusals"
import type UserService from "./user"
import type VendorService from "./vendor"

export interface NewInvite {
  user: string
  role: UserRoles
  /**
   * As for a new user: leave this out to open a store, give an id to join that store, or give null
   * to invite a super-admin.
   */
  store_id?: string | null
}

export interface Invitee {
  first_name?: string
  last_name?: string
  password: string
}

export default class InviteService extends MedusaInviteService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly userService!: UserService
  @Uses() protected readonly vendorService!: VendorService

  /** The list shows the invites' tokens, so this method records that the user has seen them. */
  override async list(selector: object, config?: object): Promise<ListInvite[]> {
    const invites = await super.list(scoped(selector), config)
    await this.activeManager_.query(
      "UPDATE invite SET known_to = known_to || $2::text WHERE id = ANY($1) AND $2 <> ALL(known_to) AND $2 IS NOT NULL",
      [invites.map(({ id }) => id), actingUser()?.id],
    )
    return invites
  }

  override resend(id: string): Promise<void> {
    return this.atomicPhase_(async (manager) => {
      await super.resend(id)
      await manager.query(
        "UPDATE invite SET sent_by = coalesce($2, sent_by), known_to = '{}' WHERE id = $1",
        [id, actingUser()?.id],
      )
    })
  }

  /**
   * Deletes the invites that a user sent. Resends, with a new token, every other invite whose token
   * the user has seen.
   */
  async withdrawFrom(userId: string): Promise<void> {
    await this.activeManager_.query("DELETE FROM invite WHERE sent_by = $1", [userId])
    const seen: { id: string }[] = await this.activeManager_.query(
      "SELECT id FROM invite WHERE $1 = ANY(known_to) AND expires_at > now() AND deleted_at IS NULL",
      [userId],
    )
    for (const { id } of seen) await this.resend(id)
  }

  /** Makes each token unique, so that resending an invite always invalidates the previous token. */
  override generateToken(data: object): string {
    return super.generateToken({ ...data, jti: randomUUID() })
  }

  override async create(user: string, role: UserRoles, validForMs?: number): Promise<void> {
    await this.atomicPhase_(async () => {
      const { id } = await this.send({ user, role })
      if (validForMs !== undefined)
        await this.invites().update(id, { expires_at: new Date(Date.now() + validForMs) })
    })
  }

  /** Invites an email address. Replaces any earlier invite from the same team to that address. */
  send(input: NewInvite): Promise<Invite> {
    return this.atomicPhase_(async () => {
      const { user, role, store_id } = tagged(input)
      const email = normalizeEmail(user)
      await this.userService.assertEmailIsFree(email)
      if (store_id) await this.vendorService.assertJoinable(store_id)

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
      this.atomicPhase_(async () => {
        const invite = await this.invites().findOne({
          where: { token, id: this.idIn(token) },
          lock: { mode: "pessimistic_write" },
        })
        if (!invite || invite.expires_at < new Date() || (await this.hasLostSender(invite))) {
          throw refusal("invite_no_longer_valid")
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
        return this.userService.create(user, password)
      }),
    )
  }

  /**
   * Whether the sender has been removed or is no longer an admin. That can happen while an invite
   * is being sent.
   */
  private async hasLostSender({ id }: Invite): Promise<boolean> {
    const lost = await this.activeManager_.query(
      `SELECT 1 FROM invite JOIN "user" sender ON sender.id = sent_by WHERE invite.id = $1
         AND (sender.deleted_at IS NOT NULL OR sender.store_id IS NOT NULL AND sender.role <> 'admin')`,
      [id],
    )
    return lost.length > 0
  }

  private idIn(token: string): string {
    try {
      return String((this.verifyToken(token) as { invite_id?: string }).invite_id)
    } catch {
      throw refusal("invite_token_invalid")
    }
  }

  private invites(): Repository<Invite> {
    return this.activeManager_.withRepository(this.inviteRepository_)
  }
}

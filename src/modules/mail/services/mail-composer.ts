import {
  UserRoles,
  type Customer,
  type Fulfillment,
  type Invite,
  type Order,
  type Product,
  type Refund,
  type Return,
} from "@medusajs/medusa"
import { In, IsNull, type FindOptionsRelations } from "typeorm"
import {
  isAboutPayment,
  isForShopper,
  type MailData,
  type MailEvent,
  type PaymentEvent,
  type ShopperEvent,
  type StaffEvent,
} from "../events"
import { render, type Letter, type Message } from "../letter"
import * as paymentLetters from "../payment-letters"
import * as shopperLetters from "../shopper-letters"
import * as letters from "../staff-letters"
import { Uses } from "../../../platform/uses"
import type UserRepository from "../../../repositories/user"
import type OrderService from "../../orders/services/order"
import type PayoutService from "../../money/services/payout"
import type StoreService from "../../../services/store"
import { BaseService } from "../../../services/support/base-service"
import type VendorService from "../../../services/vendor"

type Post = [to: string[], letter: Letter]

const WITH_CAUSE = { items: { item: true }, claim_order: true, swap: true }

const AT_STRIPE = `
  SELECT status FROM stripe_refund JOIN refund USING (created_at) WHERE refund.id = $1 AND booked = refund.amount`

/** Works out who is told what about an event. */
export default class MailComposerService extends BaseService {
  @Uses() protected readonly orderService!: OrderService
  @Uses() protected readonly payoutService!: PayoutService
  @Uses() protected readonly storeService!: StoreService
  @Uses() protected readonly userRepository!: typeof UserRepository
  @Uses() protected readonly vendorService!: VendorService

  async compose(event: MailEvent, data: MailData): Promise<Message[]> {
    const { name } = await this.storeService.retrieveDefault()
    const posts = isForShopper(event)
      ? [await this.toShopper(event, data)]
      : await (isAboutPayment(event) ? this.toAll(event, data) : this.toStaff(event, data, name))
    return posts.flatMap(([to, letter]) => to.map((address) => render(address, letter, name)))
  }

  private async toStaff(event: StaffEvent, data: MailData, marketplace: string): Promise<Post[]> {
    const { id, reason } = data
    switch (event) {
      case "invite.created": {
        const invite = await this.manager_.findOneBy<Invite>("Invite", { id, token: data.token })
        if (!invite) return []
        const team = invite.store_id
          ? (await this.vendorService.retrieve(invite.store_id)).name
          : marketplace
        return [[[data.user_email], letters.invite(team, data.token)]]
      }
      case "user.password_reset":
        return [[[data.email], letters.passwordReset(data.token)]]
      case "store.created": {
        if (data.status !== "pending") return []
        const store = await this.vendorService.retrieve(id)
        return [
          [await this.team(id, UserRoles.ADMIN), letters.applicationReceived(store)],
          [await this.team(null), letters.newApplication(store)],
        ]
      }
      case "store.approved":
      case "store.reinstated":
      case "store.rejected":
      case "store.suspended": {
        const news = event.slice("store.".length) as letters.StoreNews
        return [
          [
            await this.team(id, UserRoles.ADMIN),
            letters.storeStatus(await this.vendorService.retrieve(id), news, reason),
          ],
        ]
      }
      case "product.approved":
      case "product.rejected": {
        const product = await this.find<Product>("Product", id)
        const letter = letters.productDecision(product, event === "product.approved", reason)
        return product.store_id ? [[await this.team(product.store_id), letter]] : []
      }
      case "store_order.placed": {
        const order = await this.orderService.retrieveWithTotals(id, { relations: ["store"] })
        return [
          [
            await this.team(order.store?.is_default ? null : order.store_id),
            letters.newStoreOrder(order),
          ],
        ]
      }
      case "payout.paid":
      case "payout.failed": {
        if (data.isShortfall) return []
        const payout = await this.payoutService.retrieve(id)
        return [[await this.team(payout.store_id, UserRoles.ADMIN), letters.payout(payout)]]
      }
      case "payout_account.changed": {
        const letter = letters.payoutAccountChanged(await this.vendorService.retrieve(id), data)
        return [[await this.team(id, UserRoles.ADMIN), letter]]
      }
      case "notice.raised":
        return [[await this.team(null), letters.notice(reason ?? "")]]
      case "payout.lacks_account": {
        const payout = await this.payoutService.retrieve(id)
        const store = await this.vendorService.retrieve(payout.store_id)
        return [
          [await this.team(store.id, UserRoles.ADMIN), letters.bankAccountNeeded(payout)],
          [await this.team(null), letters.payoutWithoutAccount(payout, store)],
        ]
      }
    }
  }

  private async toAll(event: PaymentEvent, data: MailData): Promise<Post[]> {
    const purchase = await this.find<Order>("Order", data.order_id ?? data.id, {
      children: { store: true },
    })
    const toShopper = paymentLetters.toShopper(event, purchase, data)
    const posts: Post[] = [[await this.team(null), paymentLetters.toStaff(event, purchase)]]
    if (toShopper) posts.push([[purchase.email], toShopper])
    for (const order of purchase.children ?? []) {
      const isConcerned = data.orders?.includes(order.id) ?? order.status !== "canceled"
      if (!isConcerned || order.store?.is_default) continue
      posts.push([await this.team(order.store_id), paymentLetters.toStaff(event, order)])
    }
    return posts
  }

  private async toShopper(event: ShopperEvent, data: MailData): Promise<Post> {
    const { id, token } = data
    switch (event) {
      case "order.placed": {
        const relations = ["children", "children.store", "children.items"]
        const purchase = await this.orderService.retrieveWithTotals(id, { relations })
        return [[purchase.email], shopperLetters.confirmation(purchase)]
      }
      case "order.shipment_created":
      case "claim.shipment_created":
      case "swap.shipment_created": {
        const parcel = await this.find<Fulfillment>("Fulfillment", data.fulfillment_id, {
          ...WITH_CAUSE,
          tracking_links: true,
        })
        const order = await this.orderOf(parcel)
        return [[order.email], shopperLetters.shipment(order, parcel)]
      }
      case "return.created": {
        const opened = await this.find<Return>("Return", id, WITH_CAUSE)
        const order = await this.orderOf(opened)
        return [[order.email], shopperLetters.returnOpened(order, opened.items)]
      }
      case "order.refund_created": {
        const { order, amount } = await this.find<Refund>("Refund", data.refund_id, { order: true })
        const [sent] = await this.manager_.query(AT_STRIPE, [data.refund_id])
        if (["new", "unknown"].includes(sent?.status))
          throw new Error("Stripe has not confirmed the refund yet")
        return [
          sent?.status === "failed" ? [] : [order.email],
          shopperLetters.refund(order, amount),
        ]
      }
      case "customer.password_reset":
        return [[data.email], shopperLetters.passwordReset(data.email, token)]
      case "order-update-token.created": {
        const orders = await this.manager_.findBy<Order>("Order", { id: In(data.orders ?? []) })
        const { email } = await this.find<Customer>("Customer", data.new_customer_id)
        return [[data.old_email], shopperLetters.orderClaim(orders, email, token)]
      }
    }
  }

  private orderOf(part: Fulfillment | Return): Promise<Order> {
    const { order_id } = part.claim_order ?? part.swap ?? part
    return this.find<Order>("Order", order_id ?? "", { store: true, parent: true })
  }

  /** A store's staff, or the super-admins for null. */
  private async team(storeId: string | null, role?: UserRoles): Promise<string[]> {
    const users = await this.userRepository.findBy({
      store_id: storeId ?? IsNull(),
      role,
    })
    return users.map(({ email }) => email)
  }

  private find<T extends object>(
    entity: string,
    id: string,
    relations?: FindOptionsRelations<T>,
  ): Promise<T> {
    return this.manager_.findOneOrFail<T>(entity, {
      where: { id } as never,
      relations,
      withDeleted: true,
    })
  }
}

import type { TokenService } from "@medusajs/medusa"
import { TokenEvents } from "@medusajs/medusa/dist/types/token"
import { LIMITS } from "../../../platform/settings/limits"
import { normalizeEmail } from "../../../platform/text/email-addresses"
import { Uses } from "../../../platform/uses"
import type CustomerService from "../../../services/customer"
import { BaseService } from "../../../services/support/base-service"

const GUEST_PURCHASES = `
  SELECT purchase.id FROM customer guest JOIN "order" purchase ON purchase.customer_id = guest.id
  WHERE guest.email = $1 AND NOT guest.has_account AND purchase.email = $1 AND parent_order_id IS NULL
  ORDER BY purchase.id DESC LIMIT ${LIMITS.ordersInClaim}`

/** Lets an account take over its guest orders without knowing their ids, which Medusa's route needs. */
export default class OrderClaimService extends BaseService {
  @Uses() protected readonly customerService!: CustomerService
  @Uses() protected readonly tokenService!: TokenService

  /**
   * Mails the link that Medusa's confirmation route accepts. The caller does not learn whether
   * there are orders, because anyone can sign up with any email address.
   */
  request(customerId: string): Promise<void> {
    return this.atomicPhase_(async (manager) => {
      const email = normalizeEmail((await this.customerService.retrieve(customerId)).email)
      const purchases: { id: string }[] = await manager.query(GUEST_PURCHASES, [email])
      if (!purchases.length) return
      const orders = purchases.map(({ id }) => id)
      const claim = { claimingCustomerId: customerId, orders }
      await this.eventBusService.emit(TokenEvents.ORDER_UPDATE_TOKEN_CREATED, {
        old_email: email,
        new_customer_id: customerId,
        orders,
        token: this.tokenService.signToken(claim, { expiresIn: "15m" }),
      })
    })
  }
}

import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type PayoutAccountService from "../../money/services/payout-account"
import type { News } from "../events"
import type StripeAccountService from "./stripe-account"
import type StripeConnectService from "./stripe-connect"
import type StripeDisputeService from "./stripe-dispute"
import type StripePaymentService from "./stripe-payment"
import type StripeRefundSenderService from "./stripe-refund-sender"
import type StripeTaskService from "./stripe-task"
import type { Performer, Task } from "./stripe-task"

/** Hands each task to the service whose business it is. */
export default class StripePerformerService extends BaseService implements Performer {
  @Uses() protected readonly payoutAccountService!: PayoutAccountService
  @Uses() protected readonly stripeAccountService!: StripeAccountService
  @Uses() protected readonly stripeConnectService!: StripeConnectService
  @Uses() protected readonly stripeDisputeService!: StripeDisputeService
  @Uses() protected readonly stripePaymentService!: StripePaymentService
  @Uses() protected readonly stripeRefundSenderService!: StripeRefundSenderService
  @Uses() protected readonly stripeTaskService!: StripeTaskService

  async perform({ kind, subject, data }: Task): Promise<Date | void> {
    switch (kind) {
      case "event":
        return this.follow(data)
      case "payment":
        return this.stripePaymentService.follow(subject)
      case "release":
        return this.stripePaymentService.release(subject)
      case "refund":
        return this.stripeRefundSenderService.send(subject)
      case "refunds":
        return this.stripeRefundSenderService.follow(subject)
      case "shortfall":
        return this.stripeConnectService.coverShortfalls(subject)
    }
  }

  /** The object's state is fetched anew, so events may repeat, come late or come out of order. */
  private async follow({ type, id, account, payment_intent, last4 }: News): Promise<void> {
    if (account && type === "account.external_account.created") {
      await this.payoutAccountService.noteNewBankAtStripe(account, last4)
    } else if (/^(account|capability)\./.test(type)) {
      await this.stripeAccountService.refresh(account ?? id)
    }
    if (account) return
    if (type.startsWith("payment_intent.")) await this.stripePaymentService.follow(id)
    if (type.startsWith("transfer.")) await this.stripeConnectService.followTransfer(id)
    if (type.startsWith("charge.dispute.")) await this.stripeDisputeService.follow(id)
    if (/^(charge\.)?refund/.test(type) && payment_intent) {
      await this.stripePaymentService.follow(payment_intent)
      const isAnyPending = await this.stripeRefundSenderService.follow(payment_intent)
      if (isAnyPending) await this.stripeTaskService.queue("refunds", payment_intent)
    }
  }
}

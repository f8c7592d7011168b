import mail from "../mail"
import type { mailHooks } from "../mail/hooks"
import type { Module } from "../module"
import money from "../money"
import orders from "../orders"
import { PAYMENT_MAIL, awaitRefund } from "./mail"

/** Cards and bank methods at Stripe, and payouts to each store's account there. */
const stripe: Module<typeof mailHooks> = {
  folder: __dirname,
  uses: [mail, orders, money],
  mail: PAYMENT_MAIL,
  hooks: { letterWriting: awaitRefund },
}

export default stripe

import { createRequire } from "node:module"

const DROPPED = [
  // This subscriber would also run each batch job, with no actor. The batch runner replaces it.
  "batch-job",
  // This subscriber would update a payment session to a total that the shopper has not seen.
  // Instead, the cart service updates the sessions in the request that changes the customer.
  "cart",
  // This subscriber would count a discount code's use again, later and without a lock. The checkout
  // already counts it.
  "order",
]

/** Replaces the Medusa subscribers that are listed above with empty classes. */
export function dropSubscribers(): void {
  for (const name of DROPPED) {
    createRequire(__filename)(`@medusajs/medusa/dist/subscribers/${name}`).default = class {}
  }
}

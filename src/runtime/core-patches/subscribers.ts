import { createRequire } from "node:module"

const DROPPED = [
  // It would run each batch job too, with no actor. The batch runner replaces it.
  "batch-job",
  // It would move a payment session to a total that the shopper has not seen. The cart service
  // updates the sessions in the request that changes the customer.
  "cart",
  // It would count a code's use later and without a lock, where the checkout has counted it.
  "order",
]

export function dropSubscribers(): void {
  for (const name of DROPPED) {
    createRequire(__filename)(`@medusajs/medusa/dist/subscribers/${name}`).default = class {}
  }
}

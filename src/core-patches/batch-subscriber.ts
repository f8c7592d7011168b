import { createRequire } from "node:module"

/** Medusa's subscriber would run each batch job too, with no actor. The batch runner replaces it. */
export function dropBatchSubscriber(): void {
  createRequire(__filename)("@medusajs/medusa/dist/subscribers/batch-job").default = class {}
}

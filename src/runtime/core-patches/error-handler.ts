import { createRequire } from "node:module"
import { handleError } from "../../api/middlewares/handle-error"

/**
 * Medusa's router ends in an error handler of its own, which knows no 403, answers 500 to much bad
 * input, and throws on database errors whose details row-level security has withheld.
 */
export function replaceErrorHandler(): void {
  const loaded = createRequire(__filename)("@medusajs/medusa/dist/api/middlewares/error-handler")
  loaded.default = () => handleError
}

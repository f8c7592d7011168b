import { createRequire } from "node:module"
import { handleError } from "../../api/middlewares/handle-error"

/**
 * Replaces the error handler at the end of Medusa's router. Medusa's handler has no 403, answers
 * 500 to much bad input, and throws on database errors whose details row-level security has
 * withheld.
 */
export function replaceErrorHandler(): void {
  const loaded = createRequire(__filename)("@medusajs/medusa/dist/api/middlewares/error-handler")
  loaded.default = () => handleError
}

import { createRequire } from "node:module"
import { refusal } from "../refusals"

type Validate = (type: unknown, plain: object, options?: unknown) => Promise<unknown>

/**
 * Some of Medusa's validators call string methods on a value before checking its type, so
 * `?is_giftcard[]=` ends in a TypeError and a 500. This patch answers 400 instead, and finds the
 * field by validating each field alone.
 */
export function refuseWhatCrashesValidators(): void {
  const loaded = createRequire(__filename)("@medusajs/medusa/dist/utils/validator")
  const validate: Validate = loaded.validator

  const crashes = (type: unknown, plain: object): Promise<boolean> =>
    validate(type, plain).then(
      () => false,
      (error) => error instanceof TypeError,
    )

  const guarded: Validate = async (type, plain, options) => {
    try {
      return await validate(type, plain, options)
    } catch (error) {
      if (!(error instanceof TypeError)) throw error
      for (const [field, value] of Object.entries(plain)) {
        if (await crashes(type, { [field]: value })) throw refusal("field_type_wrong", { field })
      }
      throw error
    }
  }
  loaded.validator = guarded
}

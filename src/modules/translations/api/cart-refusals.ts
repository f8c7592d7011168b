// A cart's refusal names a product or a shipping option as the shopper reads it in the cart. The
// refusal's `values` keep the originals.
import type { Request } from "express"
import { isObject, type JsonObject } from "../../../api/support/json"
import { managerOf, routeOf } from "../../../api/support/request"
import { type StoredSentence, writeSentence } from "../../../platform/language/stored-sentence"
import { readingWith, translateAnswer } from "../translate"

/**
 * Selects the product with the title `$2` and the shipping option with the name `$3`, in the cart `$1`
 * or by the variant `$4` or the option `$5` that the request was adding.
 */
const NAMED_SQL = `
  SELECT
    (SELECT product_id FROM line_item line JOIN product_variant variant ON variant.id = variant_id
      WHERE cart_id = $1 AND line.title = $2
      UNION ALL SELECT product_id FROM product_variant variant JOIN product ON product.id = product_id
      WHERE variant.id = $4 AND product.title = $2 LIMIT 1) AS product_id,
    (SELECT id FROM shipping_option WHERE name = $3
      AND id = ANY($5::varchar || ARRAY(SELECT shipping_option_id FROM shipping_method WHERE cart_id = $1))
      LIMIT 1) AS option_id`

const textOf = (value: unknown): string | null => (typeof value === "string" ? value : null)

/** Whether an answer is a refusal of a cart's route that names a product or a shipping option. */
export const isNamingRefusal = (req: Request, body: unknown): body is JsonObject =>
  isObject(body) &&
  isObject(body.values) &&
  Boolean(body.values.title ?? body.values.option) &&
  routeOf(req).policy.path.startsWith("/store/carts")

export async function translateRefusal(req: Request, body: JsonObject): Promise<void> {
  const values = body.values as StoredSentence["values"] & JsonObject
  const { variant_id, option_id } = Object(req.body)
  const given = [
    routeOf(req).params[":id"],
    values.title,
    values.option,
    values.variant_id ?? variant_id,
    option_id,
  ]
  const [named] = await managerOf(req).query(NAMED_SQL, given.map(textOf))
  const product = { id: named.product_id, title: values.title }
  const option = { id: named.option_id, name: values.option }
  await translateAnswer([product, option], readingWith(managerOf(req)))
  if (product.title === values.title && option.name === values.option) return
  const translated = { ...values, title: product.title, option: option.name }
  body.message =
    writeSentence({ key: `refusal.${body.reason}`, values: translated }) ?? body.message
}

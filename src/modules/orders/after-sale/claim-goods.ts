// The stock and the shipping of a claim's replacement.
import type { ClaimOrder, ProductVariant, ShippingMethod } from "@medusajs/medusa"
import type { CreateClaimInput } from "@medusajs/medusa/dist/types/claim"
import { type EntityManager, In } from "typeorm"
import { sumOf } from "../../../platform/amounts/allocate"
import { lineName } from "../../../platform/language/lines"
import { availableStock } from "../../../selling/stock"
import { refusal } from "../refusals"

type AskedMethod = NonNullable<CreateClaimInput["shipping_methods"]>[number]

/** The caller holds the variants' locks. */
export async function assertInStock(
  manager: EntityManager,
  replacements: { variant_id: string; quantity: number }[],
): Promise<void> {
  if (!replacements.length) return
  const variants = await manager.find<ProductVariant>("ProductVariant", {
    where: { id: In(replacements.map(({ variant_id }) => variant_id)) },
    relations: { product: true },
  })
  for (const { variant_id } of replacements) {
    const variant = variants.find(({ id }) => id === variant_id)
    if (!variant?.product) throw refusal("replacement_deleted", { variant_id })
    const quantity = sumOf(replacements, (each) =>
      each.variant_id === variant_id ? each.quantity : 0,
    )
    const left = availableStock(variant)
    if (quantity <= left) continue
    const title = lineName({ title: variant.product.title, description: variant.title })
    throw refusal("replacement_out_of_stock", { title, left, quantity, variant_id })
  }
}

/** Sets apart the methods whose option the order was sold with, and which Medusa no longer finds. */
export async function byAvailability(
  manager: EntityManager,
  { order, shipping_methods: asked = [] }: CreateClaimInput,
): Promise<{ offered: AskedMethod[]; deleted: AskedMethod[] }> {
  const options: { id: string }[] = await manager.query(
    `SELECT option.id FROM shipping_method JOIN shipping_option option ON option.id = shipping_option_id
     WHERE order_id = $1 AND option.deleted_at IS NOT NULL`,
    [order.id],
  )
  const deleted = asked.filter(
    (method) => !method.id && options.some(({ id }) => id === method.option_id),
  )
  return { offered: asked.filter((method) => !deleted.includes(method)), deleted }
}

/** Gives a claim a copy of one of its order's shipping methods: the one that is asked for, or else the first. */
export async function addSoldMethod(
  manager: EntityManager,
  { id, order_id }: ClaimOrder,
  asked: AskedMethod = {},
): Promise<void> {
  const methods = manager.getRepository<ShippingMethod>("ShippingMethod")
  const sold = await methods.findOne({
    where: { order_id, shipping_option_id: asked.option_id },
    order: { id: "ASC" },
  })
  if (!sold) return
  await methods.save(
    methods.create({
      claim_order_id: id,
      shipping_option_id: sold.shipping_option_id,
      includes_tax: sold.includes_tax,
      data: asked.data ?? sold.data,
      price: asked.price ?? 0,
    }),
  )
}

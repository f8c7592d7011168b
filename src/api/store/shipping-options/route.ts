import {
  validator,
  type MedusaRequest,
  type MedusaResponse,
  type PricingService,
} from "@medusajs/medusa"
import ProductService from "../../../services/product"
import ShippingOptionService from "../../../services/shipping-option"
import { resolve } from "../../support/request"
import { StoreGetOptionsParams } from "../../validators/shipping-options"

/** Lists shipping options. Replaces Medusa's route, whose `product_ids` filter never finds an option. */
export async function GET(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const { product_ids, profile_id, region_id, is_return } = await validator(
    StoreGetOptionsParams,
    req.query,
  )
  const products =
    product_ids &&
    (await resolve(req, ProductService).list(
      { id: product_ids.split(",") },
      { relations: ["profiles"] },
    ))
  const profiles = products ? products.map((product) => product.profile_id) : profile_id
  const options = await resolve(req, ShippingOptionService).list(
    {
      admin_only: false,
      ...(profiles && { profile_id: profiles }),
      ...(region_id && { region_id }),
      ...(is_return && { is_return: is_return === "true" }),
    },
    { relations: ["requirements"] },
  )
  res.json({
    shipping_options: await resolve<PricingService>(req, "pricingService").setShippingOptionPrices(
      options,
    ),
  })
}

import {
  validator,
  AdminPostProductsProductReq,
  type MedusaRequest,
  type MedusaResponse,
} from "@medusajs/medusa"
import ProductFormService from "../../../../services/product-form"
import { productFieldsIn } from "../../../support/product-fields"
import { resolve } from "../../../support/request"
import { AdminPostProductFormsReq } from "../../../validators/product-forms"

/** Changes a product with its options, variants, prices and stock. All of the changes are made, or none. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const fields = await validator(AdminPostProductsProductReq, productFieldsIn(req))
  const { grid } = await validator(AdminPostProductFormsReq, { grid: Object(req.body).grid })
  await resolve(req, ProductFormService).update(req.params.id, fields, grid)
  res.json({ product: { id: req.params.id } })
}

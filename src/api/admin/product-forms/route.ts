import {
  validator,
  AdminPostProductsReq,
  type MedusaRequest,
  type MedusaResponse,
} from "@medusajs/medusa"
import ProductFormService from "../../../services/product-form"
import type { NewProduct } from "../../../services/product"
import { productFieldsIn } from "../../support/product-fields"
import { resolve } from "../../support/request"
import { AdminPostProductFormsReq } from "../../validators/product-forms"

/** Creates a product with its options, variants, prices and stock. */
export async function POST(req: MedusaRequest, res: MedusaResponse): Promise<void> {
  const fields = await validator(AdminPostProductsReq, productFieldsIn(req))
  const { grid } = await validator(AdminPostProductFormsReq, { grid: Object(req.body).grid })
  const id = await resolve(req, ProductFormService).create(fields as NewProduct, grid)
  res.json({ product: { id } })
}

import { ProductVariantRepository } from "@medusajs/medusa/dist/repositories/product-variant"
import { withDirectStatements } from "../../../platform/database/records/direct-repository"

export default withDirectStatements(ProductVariantRepository)

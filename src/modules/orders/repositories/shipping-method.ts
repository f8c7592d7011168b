import { ShippingMethodRepository } from "@medusajs/medusa/dist/repositories/shipping-method"
import { withDirectStatements } from "../../../platform/database/records/direct-repository"

export default withDirectStatements(ShippingMethodRepository)

import { ShippingOptionRepository } from "@medusajs/medusa/dist/repositories/shipping-option"
import { withDirectStatements } from "../../../platform/database/records/direct-repository"

export default withDirectStatements(ShippingOptionRepository)

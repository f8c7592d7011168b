import { CustomShippingOptionRepository } from "@medusajs/medusa/dist/repositories/custom-shipping-option"
import { withDirectStatements } from "../../../platform/database/records/direct-repository"

export default withDirectStatements(CustomShippingOptionRepository)

import { LineItemRepository } from "@medusajs/medusa/dist/repositories/line-item"
import { withDirectStatements } from "../../../platform/database/records/direct-repository"

export default withDirectStatements(LineItemRepository)

import { RegionRepository } from "@medusajs/medusa/dist/repositories/region"
import { withDirectStatements } from "../../../platform/database/records/direct-repository"

export default withDirectStatements(RegionRepository)

import { AddressRepository } from "@medusajs/medusa/dist/repositories/address"
import { withDirectStatements } from "../../../platform/database/records/direct-repository"

export default withDirectStatements(AddressRepository)

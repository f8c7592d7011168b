import { CustomerRepository } from "@medusajs/medusa/dist/repositories/customer"
import { withDirectStatements } from "../../../platform/database/records/direct-repository"

export default withDirectStatements(CustomerRepository)

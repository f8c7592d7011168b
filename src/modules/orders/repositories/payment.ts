import { PaymentRepository } from "@medusajs/medusa/dist/repositories/payment"
import { withDirectStatements } from "../../../platform/database/records/direct-repository"

export default withDirectStatements(PaymentRepository)

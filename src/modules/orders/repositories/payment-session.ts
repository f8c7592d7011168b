import { PaymentSessionRepository } from "@medusajs/medusa/dist/repositories/payment-session"
import { withDirectStatements } from "../../../platform/database/records/direct-repository"

export default withDirectStatements(PaymentSessionRepository)

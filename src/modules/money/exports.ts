export { default as CommissionService } from "./services/commission"
export { default as LedgerService } from "./services/ledger"
export { default as PayoutService } from "./services/payout"

import type {
  AbstractCartCompletionStrategy,
  CustomerService,
  EventBusService,
  LineItemService,
  Logger,
  IdempotencyKeyService,
  ProductCollectionService,
  RegionService,
  SalesChannelService,
  StrategyResolverService,
  User,
} from "@medusajs/medusa"
import type { EntityManager } from "typeorm"
import type LedgerEntryRepository from "../../repositories/ledger-entry"
import type MoneyAmountRepository from "../../repositories/money-amount"
import type OnboardingStateRepository from "../../repositories/onboarding-state"
import type ProductRepository from "../../repositories/product"
import type StoreRepository from "../../repositories/store"
import type UserRepository from "../../repositories/user"
import type AuditLogService from "../audit-log"
import type BatchJobService from "../batch-job"
import type BatchRunnerService from "../batch-runner"
import type CartService from "../cart"
import type CatalogueReaderService from "../catalogue-reader"
import type CatalogueWriterService from "../catalogue-writer"
import type CheckoutService from "../checkout"
import type CommissionService from "../commission"
import type CustomFieldService from "../custom-field"
import type DiscountService from "../discount"
import type DraftOrderService from "../draft-order"
import type EmailService from "../email"
import type EndedHoldService from "../ended-hold"
import type FundingReviewService from "../funding-review"
import type InviteService from "../invite"
import type LedgerService from "../ledger"
import type MailComposerService from "../mail-composer"
import type MailQueueService from "../mail-queue"
import type NoticeService from "../notice"
import type OnboardingService from "../onboarding"
import type OrderService from "../order"
import type OrderSplitService from "../order-split"
import type OverviewService from "../overview"
import type PaymentProviderService from "../payment-provider"
import type PayoutService from "../payout"
import type PayoutAccountService from "../payout-account"
import type PayoutRunService from "../payout-run"
import type PriceListService from "../price-list"
import type ProductService from "../product"
import type ProductApprovalService from "../product-approval"
import type ProductPageService from "../product-page"
import type ProductVariantInventoryService from "../product-variant-inventory"
import type PurchaseService from "../purchase"
import type PurchasePaymentService from "../purchase-payment"
import type QuoteService from "../quote"
import type ReconciliationService from "../reconciliation"
import type RefundCorrectionService from "../refund-correction"
import type ReturnService from "../return"
import type ReviewService from "../review"
import type SampleService from "../sample"
import type SettlementService from "../settlement"
import type ShippingOptionService from "../shipping-option"
import type ShippingProfileService from "../shipping-profile"
import type StagedJobService from "../staged-job"
import type StatementService from "../statement"
import type StoreService from "../store"
import type StoreFileService from "../store-file"
import type StripeAccountService from "../stripe-account"
import type StripeConnectService from "../stripe-connect"
import type StripeDisputeService from "../stripe-dispute"
import type StripePaymentService from "../stripe-payment"
import type StripeRefundService from "../stripe-refund"
import type StripeRefundOutcomeService from "../stripe-refund-outcome"
import type StripeTaskService from "../stripe-task"
import type UserService from "../user"
import type VendorService from "../vendor"

/** What Markethall takes from Medusa's container, by registered name. */
export interface Container {
  manager: EntityManager
  logger: Logger
  /** Only in the scope of an admin request that passed the gate. */
  loggedInUser: User
  /** The ids of the sign-ins with which a customer is changing their own account. Otherwise none. */
  callersSignIns: string[]

  ledgerEntryRepository: typeof LedgerEntryRepository
  moneyAmountRepository: typeof MoneyAmountRepository
  onboardingStateRepository: typeof OnboardingStateRepository
  productRepository: typeof ProductRepository
  storeRepository: typeof StoreRepository
  userRepository: typeof UserRepository

  auditLogService: AuditLogService
  batchJobService: BatchJobService
  batchRunnerService: BatchRunnerService
  cartCompletionStrategy: AbstractCartCompletionStrategy
  cartService: CartService
  catalogueReaderService: CatalogueReaderService
  catalogueWriterService: CatalogueWriterService
  checkoutService: CheckoutService
  commissionService: CommissionService
  customFieldService: CustomFieldService
  customerService: CustomerService
  discountService: DiscountService
  draftOrderService: DraftOrderService
  emailService: EmailService
  endedHoldService: EndedHoldService
  eventBusModuleService: { emit(events: object[]): Promise<void> }
  eventBusService: EventBusService
  fileService: StoreFileService
  fundingReviewService: FundingReviewService
  idempotencyKeyService: IdempotencyKeyService
  inviteService: InviteService
  ledgerService: LedgerService
  lineItemService: LineItemService
  mailComposerService: MailComposerService
  mailQueueService: MailQueueService
  noticeService: NoticeService
  onboardingService: OnboardingService
  orderService: OrderService
  orderSplitService: OrderSplitService
  overviewService: OverviewService
  paymentProviderService: PaymentProviderService
  payoutAccountService: PayoutAccountService
  payoutRunService: PayoutRunService
  payoutService: PayoutService
  priceListService: PriceListService
  productApprovalService: ProductApprovalService
  productCollectionService: ProductCollectionService
  productPageService: ProductPageService
  productService: ProductService
  productVariantInventoryService: ProductVariantInventoryService
  purchasePaymentService: PurchasePaymentService
  purchaseService: PurchaseService
  quoteService: QuoteService
  reconciliationService: ReconciliationService
  refundCorrectionService: RefundCorrectionService
  regionService: RegionService
  returnService: ReturnService
  reviewService: ReviewService
  salesChannelService: SalesChannelService
  sampleService: SampleService
  settlementService: SettlementService
  shippingOptionService: ShippingOptionService
  shippingProfileService: ShippingProfileService
  stagedJobService: StagedJobService
  statementService: StatementService
  storeService: StoreService
  strategyResolverService: StrategyResolverService
  stripeAccountService: StripeAccountService
  stripeConnectService: StripeConnectService
  stripeDisputeService: StripeDisputeService
  stripePaymentService: StripePaymentService
  stripeRefundOutcomeService: StripeRefundOutcomeService
  stripeRefundService: StripeRefundService
  stripeTaskService: StripeTaskService
  userService: UserService
  vendorService: VendorService
}

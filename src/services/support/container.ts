import type {
  CustomerService,
  EventBusService,
  LineItemService,
  Logger,
  PaymentProviderService,
  ProductCollectionService,
  RegionService,
  SalesChannelService,
  User,
} from "@medusajs/medusa"
import type { EntityManager } from "typeorm"
import type OnboardingStateRepository from "../../repositories/onboarding-state"
import type ProductRepository from "../../repositories/product"
import type StoreRepository from "../../repositories/store"
import type UserRepository from "../../repositories/user"
import type AuditLogService from "../audit-log"
import type CartService from "../cart"
import type CartShippingService from "../cart-shipping"
import type CheckoutService from "../checkout"
import type DiscountService from "../discount"
import type InviteService from "../invite"
import type LocalFileService from "../local-file"
import type NewTotalsService from "../new-totals"
import type OnboardingService from "../onboarding"
import type OrderService from "../order"
import type OrderSplitService from "../order-split"
import type ProductService from "../product"
import type ProductVariantInventoryService from "../product-variant-inventory"
import type PurchaseService from "../purchase"
import type PurchasePaymentService from "../purchase-payment"
import type SampleService from "../sample"
import type ShippingOptionService from "../shipping-option"
import type ShippingProfileService from "../shipping-profile"
import type StoreService from "../store"
import type TotalsService from "../totals"
import type UserService from "../user"
import type VendorService from "../vendor"

/** What Markethall takes from Medusa's container, by registered name. */
export interface Container {
  manager: EntityManager
  logger: Logger
  /** Only in the scope of an admin request that passed the gate. */
  loggedInUser: User

  onboardingStateRepository: typeof OnboardingStateRepository
  productRepository: typeof ProductRepository
  storeRepository: typeof StoreRepository
  userRepository: typeof UserRepository

  auditLogService: AuditLogService
  cartService: CartService
  cartShippingService: CartShippingService
  checkoutService: CheckoutService
  customerService: CustomerService
  discountService: DiscountService
  eventBusService: EventBusService
  fileService: LocalFileService
  inviteService: InviteService
  lineItemService: LineItemService
  newTotalsService: NewTotalsService
  onboardingService: OnboardingService
  orderService: OrderService
  orderSplitService: OrderSplitService
  paymentProviderService: PaymentProviderService
  productCollectionService: ProductCollectionService
  productService: ProductService
  productVariantInventoryService: ProductVariantInventoryService
  purchasePaymentService: PurchasePaymentService
  purchaseService: PurchaseService
  regionService: RegionService
  salesChannelService: SalesChannelService
  sampleService: SampleService
  shippingOptionService: ShippingOptionService
  shippingProfileService: ShippingProfileService
  storeService: StoreService
  totalsService: TotalsService
  userService: UserService
  vendorService: VendorService
}

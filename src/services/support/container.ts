import type {
  CartService,
  CustomerService,
  EventBusService,
  Logger,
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
import type DiscountService from "../discount"
import type InviteService from "../invite"
import type LocalFileService from "../local-file"
import type OnboardingService from "../onboarding"
import type OrderService from "../order"
import type ProductService from "../product"
import type SampleService from "../sample"
import type ShippingOptionService from "../shipping-option"
import type ShippingProfileService from "../shipping-profile"
import type StoreService from "../store"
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
  customerService: CustomerService
  discountService: DiscountService
  eventBusService: EventBusService
  fileService: LocalFileService
  inviteService: InviteService
  onboardingService: OnboardingService
  orderService: OrderService
  productCollectionService: ProductCollectionService
  productService: ProductService
  regionService: RegionService
  salesChannelService: SalesChannelService
  sampleService: SampleService
  shippingOptionService: ShippingOptionService
  shippingProfileService: ShippingProfileService
  storeService: StoreService
  userService: UserService
  vendorService: VendorService
}

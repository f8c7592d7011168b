import { isDeepStrictEqual } from "node:util"
import {
  type Cart,
  type Customer,
  type CustomShippingOption,
  type CustomShippingOptionService,
  type EventBusService,
  type LineItem,
  type LineItemService,
  CartService as MedusaCartService,
  type RegionService,
  type ShippingMethod,
  type ShippingOption,
} from "@medusajs/medusa"
import type {
  CartCreateProps,
  CartUpdateProps,
  LineItemUpdate,
} from "@medusajs/medusa/dist/types/cart"
import { Lifetime } from "awilix"
import { In, IsNull, Not } from "typeorm"
import { isVisitor } from "../../../access/actor"
import type { RouteIntent } from "../../../access/routes/policy"
import { errorAnswer } from "../../../api/support/error-answer"
import { sumOf } from "../../../platform/amounts/allocate"
import { updateRows } from "../../../platform/database/bulk"
import { insertRecords } from "../../../platform/database/records/write"
import { idOf } from "../../../platform/database/selectors"
import { withWriteLimits } from "../../../platform/fairness/request-budget"
import type { Overrides } from "../../../platform/overrides"
import { Uses } from "../../../platform/uses"
import type DiscountService from "../../../services/discount"
import type ShippingOptionService from "../../../services/shipping-option"
import { refuseGrowth } from "../../../services/support/free-form-total"
import { hasVendorLines } from "../../../services/support/vendor-lines"
import type { CartRemoval } from "../../../types/storefront-orders"
import { rememberLocale } from "../cart/cart-locale"
import { ownAddress, ownAddressId } from "../cart/own-addresses"
import { refusal } from "../cart/refusals"
import { codesAsRemovals, dismissRemovals, recordRemovals, type NewRemoval } from "../cart/removals"
import { assertInChannel, type VariantToAdd, variantsToAdd } from "../cart/variants-to-add"
import { isOverridden } from "../cart/overrides"
import { hasVendorLines as quotesVendorLines } from "../quote/facts"
import { spendCards } from "../quote/gift-cards"
import type { Quote } from "../quote/quote"
import { assertAdded, refuseLapsed } from "../quote/checks"
import { FOR_UPDATE, leavesListsAlone, withUnchangedLists } from "../cart/unchanged-lists"
import type PaymentProviderService from "./payment-provider"
import type ProductVariantInventoryService from "./product-variant-inventory"
import type QuoteService from "./quote"

type AddressChange = Parameters<MedusaCartService["updateShippingAddress_"]>
type AddOptions = { validateSalesChannels: boolean }
type Locked = Pick<Cart, "completed_at" | "type" | "customer_id" | "region_id">

const FOR_SHIPPING = ["shipping_methods.shipping_option", "payment_sessions"]

/** False if a shipping option is refused, as when it needs a pickup point from the shopper. */
const isAccepted = (adding: Promise<unknown>): Promise<boolean> =>
  adding.then(
    () => true,
    (error) => (errorAnswer(error).status < 500 ? false : Promise.reject(error)),
  )

/** Medusa changes what a cart holds. Its amounts come from the quote, in which every change ends. */
export default class CartService extends MedusaCartService {
  static LIFE_TIME = Lifetime.SCOPED
  @Uses() protected readonly customShippingOptionService!: CustomShippingOptionService
  @Uses() protected readonly discountService!: DiscountService
  @Uses() protected readonly eventBusService!: EventBusService
  @Uses() protected readonly intent!: RouteIntent | null
  @Uses() protected readonly lineItemService!: LineItemService
  @Uses() protected readonly overrides!: Overrides
  @Uses() protected readonly paymentProviderService!: PaymentProviderService
  @Uses() protected readonly productVariantInventoryService!: ProductVariantInventoryService
  @Uses() protected readonly quoteService!: QuoteService
  @Uses() protected readonly regionService!: RegionService
  @Uses() protected readonly shippingOptionService!: ShippingOptionService

  override async retrieve(...request: Parameters<MedusaCartService["retrieve"]>): Promise<Cart> {
    const cart = await super.retrieve(...request)
    if (cart.region === null && !cart.completed_at) throw refusal("cart_region_deleted")
    return cart
  }

  /** Once there is a payment session, the total is what is paid, also without automatic taxes. */
  override async decorateTotals(
    given: Cart,
    { force_taxes }: { force_taxes?: boolean } = {},
  ): ReturnType<MedusaCartService["decorateTotals"]> {
    const cart = await super.decorateTotals(given, {
      force_taxes: force_taxes || given.payment_sessions?.length > 0,
    })
    if (!cart.gift_cards?.length || !cart.items.every((line) => line.is_quoted)) return cart

    const tax = cart.tax_total ?? 0
    const net = (cart.subtotal ?? 0) + (cart.shipping_total ?? 0) - (cart.discount_total ?? 0)
    const uses = spendCards(cart.gift_cards, { net, tax }, cart.region.gift_cards_taxable)
    cart.gift_card_total = sumOf(uses, (use) => use.amount)
    cart.gift_card_tax_total = sumOf(uses, (use) => use.tax)
    cart.total = net + tax - cart.gift_card_total - cart.gift_card_tax_total
    return cart
  }

  override create(data: CartCreateProps): Promise<Cart> {
    return this.atomicPhase_(async () => {
      const { shipping_address_id, billing_address_id } = data
      const cart = await super.create({
        ...data,
        shipping_address_id:
          shipping_address_id && (await ownAddressId(this.activeManager_, shipping_address_id)),
        billing_address_id:
          billing_address_id && (await ownAddressId(this.activeManager_, billing_address_id)),
      })
      await rememberLocale(this.activeManager_, cart.id)
      return cart
    })
  }

  override addLineItem(id: string, line: LineItem, options?: AddOptions): Promise<void> {
    return this.changeLines(id, () => super.addLineItem(id, line, options))
  }

  override addOrUpdateLineItems(
    id: string,
    lines: LineItem | LineItem[],
    options?: AddOptions,
  ): Promise<void> {
    return this.whileOpen(id, async ({ type }) => {
      if (type === "swap") return super.addOrUpdateLineItems(id, lines, options)
      await this.putLines(id, [lines].flat(), options?.validateSalesChannels ?? true)

      const quote = await this.requote(id)
      if (quote) assertAdded([lines].flat(), quote)
      // As in Medusa, unless stores are in the cart: then the quote has taken out those that no longer hold.
      if (!quote?.methods.length || quotesVendorLines(quote.facts)) return
      const chosen = await this.activeManager_.findBy<ShippingMethod>("ShippingMethod", {
        cart_id: id,
      })
      await this.shippingOptionService.deleteShippingMethods(chosen)
      await this.requote(id)
    })
  }

  /** A price that is given here is agreed, for as long as the shopper leaves the quantity alone. */
  override updateLineItem(id: string, lineId: string, update: LineItemUpdate): Promise<Cart> {
    return this.changeLines(id, async ({ type }) => {
      if (type === "swap") return super.updateLineItem(id, lineId, update)
      const { should_calculate_prices, ...changes } = update
      const line = { id: lineId, cart_id: id, variant_id: Not(IsNull()) }
      if (typeof changes.unit_price === "number") {
        await this.activeManager_.update("LineItem", line, { should_merge: false })
      } else if (should_calculate_prices && changes.quantity) {
        const resized = { ...line, quantity: Not(changes.quantity) }
        await this.activeManager_.update("LineItem", resized, { should_merge: true })
      }
      return super.updateLineItem(id, lineId, changes)
    })
  }

  override removeLineItem(id: string, lineIds: string | string[]): Promise<void> {
    return this.changeLines(id, async ({ type }) => {
      if (type === "draft_order" && isVisitor()) {
        const where = { id: In([lineIds].flat()), cart_id: id, variant_id: IsNull() }
        const custom = await this.activeManager_.findOneBy<LineItem>("LineItem", where)
        if (custom) throw refusal("line_item_fixed", { title: custom.title })
      }
      await super.removeLineItem(id, lineIds)
    })
  }

  override addShippingMethod(
    cartOrId: string | Cart,
    optionId: string,
    data?: Record<string, unknown>,
  ): Promise<Cart> {
    const id = idOf(cartOrId)
    return this.whileOpen(id, async ({ type }) => {
      const { name, store_id, admin_only, is_return, requirements } =
        await this.shippingOptionService.retrieve(optionId, { relations: ["requirements"] })
      if (is_return || (admin_only && isVisitor()) || (store_id && type === "swap")) {
        throw refusal("shipping_option_not_for_checkout", { option: name })
      }
      if (type === "swap") return super.addShippingMethod(id, optionId, data)
      // Requirements are checked against today's prices.
      if (requirements.length) await this.requote(id)
      const [cart, method] = await this.putMethod(id, optionId, data)
      refuseLapsed(await this.requote(id), (lapse) => lapse.id === method.id)
      return cart
    })
  }

  /**
   * Gives each shipping profile that has no method the first of its `options` that is accepted. The
   * cart is loaded and quoted once for all of them.
   */
  addDefaultMethods(
    id: string,
    options: Pick<ShippingOption, "id" | "profile_id">[],
  ): Promise<void> {
    return this.whileOpen(id, async ({ type }) => {
      // Requirements are checked against today's prices.
      await this.requote(id)
      const cart = await this.retrieveWithTotals(id, { relations: [...FOR_SHIPPING] })
      const agreed = await this.customShippingOptionService.list({ cart_id: id })
      const isOneByOne = type === "swap" || isOverridden(this.overrides, "a new method")
      const served = new Set(cart.shipping_methods.map((each) => each.shipping_option?.profile_id))
      const added: string[] = []
      for (const option of options) {
        if (served.has(option.profile_id)) continue
        const adding = isOneByOne
          ? this.addShippingMethod(id, option.id, {})
          : this.createMethod(cart, agreed, option.id, {})
        if (!(await isAccepted(adding))) continue
        served.add(option.profile_id)
        added.push(option.id)
      }
      if (!added.length) return
      const methods = { cart_id: id, shipping_option_id: In(added) }
      await this.activeManager_.update("ShippingMethod", methods, { is_default_choice: true })
      await this.eventBusService.emit(MedusaCartService.Events.UPDATED, { id })
      await this.requote(id)
    })
  }

  /** Forgets the cart's removals up to and including `lastId`. Returns the later ones. */
  dismissRemovals(id: string, lastId: string): Promise<CartRemoval[]> {
    return this.whileOpen(id, () => dismissRemovals(this.activeManager_, id, lastId))
  }

  override update(cartOrId: string | Cart, data: CartUpdateProps): Promise<Cart> {
    const id = idOf(cartOrId)
    return this.atomicPhase_(async () => {
      // Medusa claims a cart for whichever signed-in customer looks at it.
      const isRead = this.intent === "look at the cart"
      if (isRead && (await this.lock(id))?.completed_at) return this.retrieve(id)

      return this.whileOpen(id, async (before) => {
        if (data.completed_at && Object.keys(data).length === 1)
          return this.markCompleted(id, data.completed_at)
        if (data.context) {
          const { context } = await this.retrieve(id, { select: ["id", "context"] })
          refuseGrowth("context", context, { ...context, ...data.context })
        }
        const isMoving = data.region_id && data.region_id !== before.region_id
        if (isMoving) await this.endAgreements(id, before, data.region_id)
        const codesBefore = isMoving ? await codesAsRemovals(this.activeManager_, id) : []
        const isPlain = typeof cartOrId === "string" && leavesListsAlone(data)
        const given = isPlain
          ? withUnchangedLists(await this.retrieve(id, { relations: FOR_UPDATE }))
          : cartOrId
        const cart = await super.update(given, data)
        const codesLeftBehind = codesBefore.filter(({ kind, name }) =>
          kind === "code"
            ? !data.discounts && !cart.discounts.some(({ code }) => code === name)
            : !data.gift_cards,
        )
        const quote = await this.requote(id)
        refuseLapsed(
          quote,
          ({ kind }) => (kind === "code" && data.discounts) || (kind === "card" && data.gift_cards),
        )
        if (isMoving && quote) await this.finishMove(id, quote, codesLeftBehind)
        const hasNewCustomer = cart.customer_id !== before.customer_id
        if (hasNewCustomer && cart.payment_sessions?.length) await this.setPaymentSessions(id)
        return cart
      })
    })
  }

  override removeDiscount(id: string, code: string): Promise<Cart> {
    return this.change(id, () => super.removeDiscount(id, code))
  }

  override applyDiscounts(cart: Cart, codes: string[]): Promise<void> {
    return this.atomicPhase_(async () => {
      const added = await this.discountService.listByCodes(codes, { relations: ["rule"] })
      const kept = cart.discounts.filter(({ id }) => !added.some((each) => each.id === id))
      const owners = [...kept, ...added].map(({ store_id }) => store_id)
      if (!hasVendorLines(cart) && !owners.some(Boolean)) return super.applyDiscounts(cart, codes)

      if (cart.type === "swap") throw refusal("store_discount_in_swap")
      if (new Set(owners).size < owners.length) {
        throw refusal("too_many_discounts")
      }
      cart.discounts = [...kept, ...added]
    })
  }

  override setPaymentSessions(cartOrId: Cart | string): Promise<void> {
    const id = idOf(cartOrId)
    return this.afterRequote(id, () => super.setPaymentSessions(id))
  }

  override setPaymentSession(id: string, providerId: string): Promise<void> {
    return this.afterRequote(id, () => super.setPaymentSession(id, providerId))
  }

  override refreshPaymentSession(id: string, providerId: string): Promise<void> {
    return this.afterRequote(id, () => super.refreshPaymentSession(id, providerId))
  }

  override updatePaymentSession(id: string, update: Record<string, unknown>): Promise<Cart> {
    return this.whileOpen(id, () => super.updatePaymentSession(id, update))
  }

  override deletePaymentSession(id: string, providerId: string): Promise<void> {
    return this.whileOpen(id, () => super.deletePaymentSession(id, providerId))
  }

  /** As Medusa's, which goes on to compare each of the cart's sessions with the database. */
  override authorizePayment(
    cart: Parameters<MedusaCartService["authorizePayment"]>[0],
    context: Record<string, unknown> = {},
  ): Promise<Cart> {
    if (typeof cart === "string" || cart.total <= 0 || !cart.payment_session)
      return super.authorizePayment(cart, context)
    const { id: cart_id, total: amount, payment_session: selected, region } = cart
    return this.atomicPhase_(async (manager) => {
      const session = await this.paymentProviderService.authorizePayment(selected, {
        ...context,
        cart_id,
      })
      const fresh = await this.retrieve(cart_id, { relations: ["payment_sessions"] })
      if (session?.status === "authorized") {
        const { currency_code } = region
        fresh.payment = await this.paymentProviderService.createPayment({
          ...{ cart_id, currency_code, amount },
          payment_session: session,
        })
        fresh.payment_authorized_at = new Date()
      }
      await manager.withRepository(this.cartRepository_).save(withUnchangedLists(fresh))
      await this.eventBusService.emit(MedusaCartService.Events.UPDATED, fresh)
      return fresh
    })
  }

  /** Brings a cart's amounts up to date. Undefined for a completed cart, and for a swap's. */
  reprice(id: string): Promise<Quote | undefined> {
    return this.atomicPhase_(async () => {
      await this.lock(id)
      return this.requote(id)
    })
  }

  /** One change or checkout of a cart at a time. Null if there is no such cart. */
  async lock(id: string): Promise<Locked | null> {
    await rememberLocale(this.activeManager_, id)
    return this.activeManager_.withRepository(this.cartRepository_).findOne({
      select: ["id", "completed_at", "type", "customer_id", "region_id"],
      where: { id },
      lock: { mode: "for_no_key_update" },
    })
  }

  protected override async updateShippingAddress_(
    ...[cart, given, rows]: AddressChange
  ): Promise<void> {
    await super.updateShippingAddress_(
      cart,
      await ownAddress(this.activeManager_, given, cart.id),
      rows,
    )
  }

  /** Medusa lets null remove the shipping address, and crashes on it here. */
  protected override async updateBillingAddress_(
    ...[cart, given, rows]: AddressChange
  ): Promise<void> {
    if (given === null) Object.assign(cart, { billing_address: null })
    else
      await super.updateBillingAddress_(
        cart,
        await ownAddress(this.activeManager_, given, cart.id),
        rows,
      )
  }

  /** Two carts that are given a new email address at once would each make its guest customer. */
  protected override async createOrFetchGuestCustomerFromEmail_(email: string): Promise<Customer> {
    const lock = "SELECT pg_advisory_xact_lock(hashtext('guest ' || lower($1)))"
    await this.activeManager_.query(lock, [email])
    return super.createOrFetchGuestCustomerFromEmail_(email)
  }

  // Medusa's three ways of changing amounts are left for swaps, which are not quoted.

  protected override async updateUnitPrices_(
    ...request: Parameters<MedusaCartService["updateUnitPrices_"]>
  ): Promise<void> {
    if (request[0].type === "swap") await super.updateUnitPrices_(...request)
  }

  protected override async refreshAdjustments_(cart: Cart): Promise<void> {
    if (cart.type === "swap") await super.refreshAdjustments_(cart)
  }

  protected override async adjustFreeShipping_(cart: Cart, isFree: boolean): Promise<void> {
    if (cart.type === "swap") await super.adjustFreeShipping_(cart, isFree)
  }

  /** A completed cart shares its lines and shipping with its order, which must not change. */
  private whileOpen<T>(id: string, work: (cart: Locked) => Promise<T>): Promise<T> {
    return this.atomicPhase_(async () => {
      const cart = (await this.lock(id)) ?? (await this.retrieve(id))
      if (cart.completed_at) throw refusal("cart_completed")
      // A customer's look at a cart can change it.
      return withWriteLimits(() => work(cart))
    })
  }

  private requote(id: string): Promise<Quote | undefined> {
    return this.quoteService.refresh(id)
  }

  private change<T>(id: string, work: (cart: Locked) => Promise<T>): Promise<T> {
    return this.whileOpen(id, async (cart) => {
      const result = await work(cart)
      await this.requote(id)
      return result
    })
  }

  private afterRequote(id: string, work: () => Promise<void>): Promise<void> {
    return this.whileOpen(id, async () => {
      await this.requote(id)
      await work()
    })
  }

  /**
   * Medusa drops every method when any line changes. With vendors in the cart they are put back, and
   * the quote takes out those that no longer hold.
   */
  private changeLines<T>(id: string, work: (cart: Locked) => Promise<T>): Promise<T> {
    return this.change(id, async (cart) => {
      const methods = this.activeManager_.getRepository<ShippingMethod>("ShippingMethod")
      const before = await methods.find({ where: { cart_id: id } })
      const hadVendors = before.length > 0 && (await this.hasVendors(id))
      const result = await work(cart)
      if (hadVendors || (before.length && cart.type !== "swap" && (await this.hasVendors(id)))) {
        await methods
          .createQueryBuilder()
          .insert()
          .values(before as object[])
          .orIgnore()
          .execute()
      }
      return result
    })
  }

  private hasVendors(cart_id: string): Promise<boolean> {
    const variant = { product: { store_id: Not(IsNull()) } }
    return this.activeManager_.exists("LineItem", {
      where: { cart_id, variant },
      withDeleted: true,
    })
  }

  /** As in Medusa, what has no price in a cart's new region stays behind. */
  private async finishMove(id: string, quote: Quote, codes: NewRemoval[]): Promise<void> {
    const unpriced = quote.lines.flatMap((line) =>
      line.availability === "no price" ? line.facts : [],
    )
    const lines = unpriced.map(({ title, product }): NewRemoval => ({
      kind: "line",
      name: title,
      reason: product?.is_deleted ? "product_not_for_sale" : "product_not_in_region",
    }))
    await recordRemovals(this.activeManager_, id, [...lines, ...codes], quote.facts.country_code)
    if (unpriced.length) await this.removeLineItem(id, unpriced.map(idOf))
  }

  /** A price was agreed in one currency, and is no price in another. */
  private async endAgreements(id: string, cart: Locked, regionId = ""): Promise<void> {
    const [from, to] = [
      await this.regionService.retrieve(cart.region_id),
      await this.regionService.retrieve(regionId),
    ]
    if (from.currency_code === to.currency_code) return
    if (cart.type !== "default" && isVisitor()) {
      throw refusal("cart_currency_fixed")
    }
    const lines = { cart_id: id, variant_id: Not(IsNull()) }
    await this.activeManager_.update("LineItem", lines, { should_merge: true })
  }

  /**
   * A line that may be merged adds to one that has the same variant and metadata. Medusa would load the cart again
   * and work out its lines, which the quote does anyway.
   */
  private async putLines(
    cart_id: string,
    lines: LineItem[],
    checksChannel: boolean,
  ): Promise<void> {
    const variants = await variantsToAdd(this.activeManager_, cart_id, lines)
    const variantOf = (line: LineItem): VariantToAdd | undefined =>
      variants.find(({ id }) => id === line.variant_id)
    if (checksChannel) assertInChannel(lines.filter((line) => variantOf(line)?.is_outside))

    const added: LineItem[] = []
    for (const line of lines) {
      const same = variantOf(line)?.present.find(
        ({ metadata }) =>
          line.should_merge && isDeepStrictEqual({ ...metadata }, { ...line.metadata }),
      )
      if (same) line.quantity = same.quantity += line.quantity
      await this.assertInStock(line, variantOf(line))
      if (same) await this.setQuantity(same)
      else
        added.push(
          Object.assign(line, {
            cart_id,
            variant: undefined,
            has_shipping: false,
            is_quoted: true,
          }),
        )
    }
    const repository = this.activeManager_.getRepository<LineItem>("LineItem")
    if (isOverridden(this.overrides, "a new line")) await this.lineItemService.create(added)
    else await insertRecords(repository, repository.create(added))
    await this.eventBusService.emit(MedusaCartService.Events.UPDATED, { id: cart_id })
  }

  private async setQuantity({ id, quantity }: Pick<LineItem, "id" | "quantity">): Promise<void> {
    if (isOverridden(this.overrides, "a merged line"))
      await this.lineItemService.update(id, { quantity })
    else await updateRows(this.activeManager_, "line_item", [{ id, quantity }])
  }

  /** The new method takes the place of the one that ships the same profile. */
  private async putMethod(
    id: string,
    optionId: string,
    data: Record<string, unknown> = {},
  ): Promise<[Cart, ShippingMethod]> {
    const cart = await this.retrieveWithTotals(id, { relations: [...FOR_SHIPPING] })
    const agreed = await this.customShippingOptionService.list({ cart_id: id })
    const method = await this.createMethod(cart, agreed, optionId, data)
    const replaced = cart.shipping_methods.filter(
      ({ shipping_option }) => shipping_option?.profile_id === method.shipping_option.profile_id,
    )
    if (replaced.length) await this.shippingOptionService.deleteShippingMethods(replaced)
    cart.shipping_methods = [
      ...cart.shipping_methods.filter((each) => !replaced.includes(each)),
      method,
    ]
    await this.eventBusService.emit(MedusaCartService.Events.UPDATED, cart)
    return [cart, method]
  }

  private async createMethod(
    cart: Cart,
    agreedOptions: CustomShippingOption[],
    optionId: string,
    data: Record<string, unknown>,
  ): Promise<ShippingMethod> {
    const agreed = this.findCustomShippingOption(agreedOptions, optionId)
    return this.shippingOptionService.createShippingMethod(
      optionId,
      data,
      agreed ? { cart_id: cart.id, price: agreed.price } : { cart },
    )
  }

  private async markCompleted(id: string, completed_at: Date): Promise<Cart> {
    await this.activeManager_.update("Cart", id, { completed_at })
    const cart = await this.retrieve(id, { relations: FOR_UPDATE })
    await this.eventBusService.emit(MedusaCartService.Events.UPDATED, cart)
    return cart
  }

  private async assertInStock(
    { variant_id, quantity }: LineItem,
    found?: VariantToAdd,
  ): Promise<void> {
    if (!variant_id) return
    const isInStock =
      found && !found.is_deleted && !isOverridden(this.overrides, "stock")
        ? quantity <= (found.stock ?? Infinity)
        : await this.productVariantInventoryService.confirmInventory(variant_id, quantity)
    if (isInStock) return
    throw refusal("variant_out_of_stock", { variant_id })
  }
}

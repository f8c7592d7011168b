import type { CartService } from "@medusajs/medusa"
import { isDeepStrictEqual } from "node:util"
import { In, IsNull, Not } from "typeorm"
import { contextOfService } from "../../../platform/context"
import { insertRows, updateRows } from "../../../platform/database/bulk"
import { newId } from "../../../platform/database/ids"
import type { Overrides } from "../../../platform/overrides"
import { Uses } from "../../../platform/uses"
import type PricingService from "../../../services/pricing"
import type ShippingOptionService from "../../../services/shipping-option"
import { BaseService } from "../../../services/support/base-service"
import { disputedPurchases } from "../after-sale/disputes"
import { isOverridden } from "../cart/overrides"
import { refusal } from "../cart/refusals"
import { recordRemovals, removalsIn } from "../cart/removals"
import type {
  Adjustment,
  CardFacts,
  Facts,
  Lapse,
  LineColumns,
  MethodColumns,
} from "../quote/facts"
import { CODES_AND_CARDS, FACTS } from "../quote/facts-sql"
import { quote, type Quote } from "../quote/quote"
import type ShippingMethodRepository from "../repositories/shipping-method"
import { ships } from "../quote/shipping"

const REMOVALS: Record<Lapse["kind"], string> = {
  method: `WITH taxes AS (DELETE FROM shipping_method_tax_line WHERE shipping_method_id = $2)
    DELETE FROM shipping_method WHERE cart_id = $1 AND id = $2`,
  code: "DELETE FROM cart_discounts WHERE cart_id = $1 AND discount_id = $2",
  card: "DELETE FROM cart_gift_cards WHERE cart_id = $1 AND gift_card_id = $2",
}

const SET_COST = "UPDATE cart SET quoted_cost = $2 WHERE id = $1"

const differs = (columns: object, stored: object): boolean =>
  Object.entries(columns).some(([name, value]) => value !== Reflect.get(stored, name))

const ofCodes = (adjustments: Adjustment[]): Set<Adjustment> =>
  new Set(adjustments.filter(({ discount_id }) => discount_id))

/** Loads a cart's facts, quotes them, and writes what has changed. The caller holds the cart's lock. */
export default class QuoteService extends BaseService {
  @Uses() protected readonly cartService!: Pick<CartService, "retrieveWithTotals">
  @Uses() protected readonly overrides!: Overrides
  @Uses() protected readonly pricingService!: PricingService
  @Uses() protected readonly shippingMethodRepository!: typeof ShippingMethodRepository
  @Uses() protected readonly shippingOptionService!: ShippingOptionService

  /** Undefined for a cart that is not quoted: a completed one, or a swap's. */
  async refresh(cartId: string): Promise<Quote | undefined> {
    const fresh = await this.withProviders(cartId)
    if (!fresh || !isOverridden(this.overrides, "total")) return fresh
    const { total } = await this.cartService.retrieveWithTotals(cartId, {}, { force_taxes: true })
    return { ...fresh, total }
  }

  /** For a quote that the shopper has not been shown. What they agreed to stays as it was. */
  async keepAgreedCost(cartId: string, { cards, cost, rise }: Quote): Promise<void> {
    if (cards.length && rise) await this.activeManager_.query(SET_COST, [cartId, cost - rise])
  }

  private async withProviders(cartId: string): Promise<Quote | undefined> {
    const fresh = await this.writing(cartId, await this.load(cartId))
    const asksProviders =
      fresh?.facts.region.tax_provider_id ||
      isOverridden(this.overrides, "rates") ||
      fresh?.methods.some(({ facts }) => facts.option.amount === null)
    if (!fresh || !asksProviders) return fresh

    const answered = await this.writing(cartId, await this.loadFromProviders(cartId))
    if (!answered) return undefined
    const lapses = [...fresh.lapses, ...answered.lapses]
    return { ...answered, lapses, rise: fresh.rise + answered.rise }
  }

  private async load(cartId: string): Promise<Facts | undefined> {
    const [facts]: (Facts | undefined)[] = await this.activeManager_.query(FACTS, [cartId])
    if (!facts) return undefined
    if (!facts.region) throw refusal("cart_region_deleted")
    const [{ codes, cards }] = facts.codes
      ? [{ codes: [], cards: [] }]
      : await this.activeManager_.query(CODES_AND_CARDS, [cartId])
    await this.markDisputed(cards)
    if (isOverridden(this.overrides, "prices")) await this.askPrices(facts)
    if (isOverridden(this.overrides, "shipping"))
      for (const { option } of facts.methods) option.amount = null
    return { ...facts, codes, cards, now: new Date().toISOString() }
  }

  private async markDisputed(cards: CardFacts[]): Promise<void> {
    const among = cards.flatMap(({ order_id }) => order_id ?? [])
    if (!among.length) return
    const disputed = await disputedPurchases(contextOfService(this), { which: "not won", among })
    for (const card of cards)
      if (card.order_id && disputed.includes(card.order_id)) card.is_paid_for = false
  }

  /** Line by line, since Medusa takes one quantity for a variant, and one product's tax rates for all. */
  private async askPrices({ lines, region, customer_id }: Facts): Promise<void> {
    const context = {
      region_id: region.id,
      customer_id: customer_id ?? undefined,
      include_discount_prices: true,
    }
    for (const line of lines) {
      const { variant_id: variantId, quantity } = line
      if (!variantId || line.is_agreed || line.product?.is_deleted) continue
      const found = await this.pricingService.getProductVariantsPricing(
        [{ variantId, quantity }],
        context,
      )
      const { calculated_price: amount, calculated_price_includes_tax } = found[variantId] ?? {}
      line.given_price =
        typeof amount === "number" && amount >= 0
          ? { amount: Math.round(amount), includes_tax: Boolean(calculated_price_includes_tax) }
          : null
    }
  }

  /** A carrier's price and a tax provider's rates depend on the cart, so they are asked of it second. */
  private async loadFromProviders(cartId: string): Promise<Facts | undefined> {
    const cart = await this.cartService.retrieveWithTotals(
      cartId,
      { relations: ["customer", "shipping_methods.shipping_option"] },
      { force_taxes: true },
    )
    const facts = await this.load(cartId)
    const taxed = [...cart.items, ...cart.shipping_methods]
    for (const each of facts ? [...facts.lines, ...facts.methods] : []) {
      each.rates = taxed.find(({ id }) => id === each.id)?.tax_lines.map(({ rate }) => rate) ?? []
    }
    for (const { id, shipping_option, data } of cart.shipping_methods) {
      const { option } = facts?.methods.find((method) => method.id === id) ?? {}
      if (!option) continue
      option.amount ??= await this.shippingOptionService.getPrice_(shipping_option, data, cart)
    }
    return facts
  }

  private async writing(cartId: string, facts?: Facts): Promise<Quote | undefined> {
    if (!facts) return undefined
    const fresh = quote(facts)
    for (const { kind, id } of fresh.lapses) {
      await this.activeManager_.query(REMOVALS[kind], [cartId, id])
    }
    await recordRemovals(this.activeManager_, cartId, removalsIn(fresh), facts.country_code)
    await this.writeLines(fresh)
    await this.writeAdjustments(fresh)
    await this.writeMethods(fresh)
    await this.writeCost(cartId, fresh)
    return fresh
  }

  /** A payment session records the money that a shopper has agreed to, and nothing else records the gift cards' part. */
  private async writeCost(cartId: string, { facts, cards, cost }: Quote): Promise<void> {
    const quoted_cost = cards.length ? cost : null
    if (quoted_cost !== facts.quoted_cost)
      await this.activeManager_.query(SET_COST, [cartId, quoted_cost])
  }

  private async writeLines({ lines, methods }: Quote): Promise<void> {
    const rows = lines.flatMap(({ facts, unit_price, includes_tax, allow_discounts }) => {
      const has_shipping = !facts.product || methods.some((each) => ships(each.facts, facts))
      const columns: LineColumns = {
        ...{ unit_price, includes_tax, allow_discounts, has_shipping },
        is_quoted: !isOverridden(this.overrides, "total"),
      }
      return differs(columns, facts) ? [{ id: facts.id, ...columns }] : []
    })
    await updateRows(this.activeManager_, "line_item", rows)
  }

  private async writeAdjustments({ lines }: Quote): Promise<void> {
    const changed = lines.filter(
      ({ adjustments, facts }) =>
        !isDeepStrictEqual(ofCodes(adjustments), ofCodes(facts.adjustments)),
    )
    if (!changed.length) return
    await this.activeManager_.delete("LineItemAdjustment", {
      item_id: In(changed.map(({ facts }) => facts.id)),
      discount_id: Not(IsNull()),
    })
    const rows = changed.flatMap(({ facts, adjustments }) =>
      [...ofCodes(adjustments)].map((adjustment) => ({
        ...adjustment,
        id: newId("lia"),
        item_id: facts.id,
        description: "discount",
      })),
    )
    await insertRows(this.activeManager_, "line_item_adjustment", rows)
  }

  private async writeMethods({ methods }: Quote): Promise<void> {
    for (const { facts, price, waived_price, includes_tax } of methods) {
      const columns: MethodColumns = { price, waived_price, includes_tax, is_quoted: true }
      if (differs(columns, facts))
        await this.shippingMethodRepository.save({ id: facts.id, ...columns })
    }
  }
}

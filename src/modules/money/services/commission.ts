import { buildQuery, type FindConfig, type Product } from "@medusajs/medusa"
import { In, IsNull, type Repository } from "typeorm"
import { actingStoreId } from "../../../access/actor"
import { OPEN_CATEGORIES } from "../../../access/categories"
import { findRecords } from "../../../platform/database/records/direct-repository"
import { recordNotFound } from "../../../platform/database/refusals"
import { alsoMatching, orNone } from "../../../platform/database/selectors"
import { Uses } from "../../../platform/uses"
import type ProductService from "../../../services/product"
import { BaseService } from "../../../services/support/base-service"
import type { CommissionFixing, SoldLine } from "../../orders/hooks"
import {
  chooseRules,
  commissionOn,
  commissionOnShipping,
  rivalsOf,
  type LineRules,
  type SoldProduct,
} from "../commission"
import { CommissionRule } from "../models/commission-rule"
import { refusal } from "../refusals"

const PRODUCT_SCOPES = ["product_id", "category_id", "collection_id", "type_id"] as const

type Categories = Pick<
  SoldProduct,
  "categoryDistances" | "assignedCategories" | "internalCategories"
>
type Scope = Partial<Pick<CommissionRule, "store_id" | (typeof PRODUCT_SCOPES)[number]>>
type Terms = Pick<CommissionRule, "rate"> &
  Partial<Pick<CommissionRule, "fixed_fees" | "includes_shipping">>

type RankedRule = CommissionRule & { supersedes?: number; superseded_by?: CommissionRule }

export default class CommissionService extends BaseService {
  @Uses() protected readonly productService!: ProductService

  /** Staff get their own store's rules, and the rules that apply to every store. */
  listAndCount(
    selector: object,
    config: FindConfig<CommissionRule> = {},
  ): Promise<[CommissionRule[], number]> {
    const storeId = actingStoreId()
    const where = storeId ? alsoMatching(selector, "store_id", orNone(storeId)) : selector
    return this.rules().findAndCount(buildQuery(where, config))
  }

  async retrieve(id: string): Promise<CommissionRule> {
    const [[rule]] = await this.listAndCount({ id })
    if (!rule) throw recordNotFound("commission_rule", id)
    return rule
  }

  /** Adds to each rule that shares its scope with another rule which of those rules applies. */
  async withPrecedence(rules: CommissionRule[]): Promise<RankedRule[]> {
    if (!rules.length) return []
    const scopes = rules.map((rule) =>
      Object.fromEntries(
        (["store_id", ...PRODUCT_SCOPES] as const).map((field) => [field, rule[field] ?? IsNull()]),
      ),
    )
    const candidates = await this.rules().findBy(scopes)
    return rules.map((rule) => {
      const [winner, ...losers] = rivalsOf(rule, candidates)
      if (!losers.length) return rule
      return Object.assign(
        rule,
        winner.id === rule.id ? { supersedes: losers.length } : { superseded_by: winner },
      )
    })
  }

  create(input: Terms & Scope): Promise<CommissionRule> {
    return this.save(this.rules().create({ ...input }))
  }

  async update(id: string, changes: Partial<Terms> & Scope): Promise<CommissionRule> {
    return this.save(Object.assign(await this.retrieve(id), changes))
  }

  async delete(id: string): Promise<void> {
    await this.rules().delete(id)
  }

  /**
   * The rule that a sale of the product would fall under today. The marketplace's own products have
   * none.
   */
  async ruleOn(product: Product): Promise<CommissionRule | undefined> {
    return (await this.rulesOn(product)).goods
  }

  /** Sets the commission on a store order's lines and shipping methods, by the current rules. */
  async fix({ currency_code, lines, shipping }: CommissionFixing): Promise<void> {
    const shippingRules = new Map<SoldLine, CommissionRule | undefined>()
    for (const sold of lines) {
      const { variant, quantity } = sold.line
      const rules = variant ? await this.rulesOn(variant.product) : {}
      shippingRules.set(sold, rules.shipping)
      sold.commission = commissionOn(
        { base: sold.commission.base, quantity, currency_code },
        rules.goods,
      )
    }
    for (const method of shipping) {
      const shipped = method.lines.map((sold) => ({
        commission: sold.commission,
        quantity: sold.line.quantity,
        rule: shippingRules.get(sold),
      }))
      method.commission = commissionOnShipping(method.base, shipped)
    }
  }

  private async rulesOn(product: Product): Promise<LineRules<CommissionRule>> {
    if (!product.store_id) return {}
    const rules = await findRecords(this.rules(), {
      where: { store_id: orNone(product.store_id), product_id: orNone(product.id) },
    })
    const categories: Categories = rules.some(({ category_id }) => category_id)
      ? await this.categoriesOf(product.id)
      : {
          categoryDistances: new Map(),
          assignedCategories: new Set(),
          internalCategories: new Set(),
        }
    return chooseRules({ ...product, ...categories }, rules)
  }

  private async categoriesOf(productId: string): Promise<Categories> {
    const rows: { id: string; distance: number; is_assigned: boolean; is_internal: boolean }[] =
      await this.activeManager_.query(
        `WITH RECURSIVE above AS (
           SELECT product_category_id AS id, 0 AS distance,
             product_category_id NOT IN (${OPEN_CATEGORIES}) AS is_assigned
           FROM product_category_product WHERE product_id = $1
           UNION SELECT parent_category_id, distance + 1, is_assigned FROM product_category JOIN above USING (id)
           WHERE parent_category_id IS NOT NULL AND distance < 100)
         SELECT id, min(distance) AS distance, bool_or(is_assigned) AS is_assigned,
           id NOT IN (${OPEN_CATEGORIES}) AS is_internal
         FROM above GROUP BY id`,
        [productId],
      )
    return {
      categoryDistances: new Map(rows.map(({ id, distance }) => [id, distance])),
      assignedCategories: new Set(rows.filter((row) => row.is_assigned).map(({ id }) => id)),
      internalCategories: new Set(rows.filter((row) => row.is_internal).map(({ id }) => id)),
    }
  }

  private async save(rule: CommissionRule): Promise<CommissionRule> {
    if (PRODUCT_SCOPES.filter((field) => rule[field]).length > 1) {
      throw refusal("commission_rule_has_several_scopes", { fields: PRODUCT_SCOPES.join(", ") })
    }
    const currencies = (rule.fixed_fees ?? []).map(({ currency_code }) => currency_code)
    if (
      (await this.activeManager_.countBy("Currency", { code: In(currencies) })) < currencies.length
    ) {
      throw refusal("commission_fees_invalid")
    }
    // A product's rule gets the product's store, so that only that store can see the rule.
    if (rule.product_id) {
      const { store_id } = await this.productService.retrieve(rule.product_id)
      if (rule.store_id && rule.store_id !== store_id) {
        throw refusal("commission_product_not_of_store")
      }
      rule.store_id = store_id
    }
    return this.retrieve((await this.rules().save(rule)).id)
  }

  private rules(): Repository<CommissionRule> {
    return this.activeManager_.getRepository(CommissionRule)
  }
}

import { buildQuery, type FindConfig } from "@medusajs/medusa"
import type { Repository } from "typeorm"
import { recordNotFound } from "../../../platform/database/refusals"
import { productIsForSaleSql, storeIsOpenSql } from "../../../selling/for-sale"
import { LIMITS } from "../../../platform/settings/limits"
import { isRunningSql } from "../../../selling/schedule"
import { BaseService } from "../../../services/support/base-service"
import { Feature } from "../models/feature"
import { refusal } from "../refusals"

const REQUIRED_FIELD = {
  product: "product_id",
  store: "featured_store_id",
  banner: "title",
} as const

const IS_SHOWN_SQL = `
  ${isRunningSql("feature")}
  AND (kind <> 'product' OR ${productIsForSaleSql("feature.product_id")})
  AND (kind <> 'store' OR ${storeIsOpenSql("feature.featured_store_id")})`

/** Manages the products, stores and banners that super-admins feature on the home page. */
export default class FeatureService extends BaseService {
  listAndCount(selector: object, config: FindConfig<Feature>): Promise<[Feature[], number]> {
    return this.features().findAndCount(buildQuery(selector, config))
  }

  /**
   * Lists the features that are within their dates, and whose product or store is selling. The
   * newest come first.
   */
  listShown(): Promise<Feature[]> {
    return this.features()
      .createQueryBuilder("feature")
      .where(IS_SHOWN_SQL)
      .orderBy("created_at", "DESC")
      .limit(LIMITS.pageSize)
      .getMany()
  }

  /** The next time at which a feature starts or ends, or Infinity. */
  async nextChange(): Promise<number> {
    const [{ next }] = await this.activeManager_.query(
      "SELECT min(time) AS next FROM feature, unnest(ARRAY[starts_at, ends_at]) time WHERE time > now()",
    )
    return next ? Number(next) : Infinity
  }

  create(given: Partial<Feature>): Promise<Feature> {
    return this.save(this.features().create(given))
  }

  async update(id: string, changes: Partial<Feature>): Promise<Feature> {
    const feature = await this.features().findOneBy({ id })
    if (!feature) throw recordNotFound("feature", id)
    return this.save(this.features().merge(feature, changes))
  }

  async delete(id: string): Promise<void> {
    await this.features().delete(id)
  }

  private async save(feature: Feature): Promise<Feature> {
    const { kind, starts_at, ends_at } = feature
    if (!feature[REQUIRED_FIELD[kind]])
      throw refusal("feature_incomplete", { kind, field: REQUIRED_FIELD[kind] })
    if (starts_at && ends_at && ends_at <= starts_at) throw refusal("feature_ends_before_start")
    return this.features().save(feature)
  }

  private features(): Repository<Feature> {
    return this.activeManager_.getRepository(Feature)
  }
}

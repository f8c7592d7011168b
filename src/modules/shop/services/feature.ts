import { buildQuery, type FindConfig } from "@medusajs/medusa"
import type { Repository } from "typeorm"
import { recordNotFound } from "../../../platform/database/refusals"
import { isPublishedSql, productIsForSaleSql, storeIsOpenSql } from "../../../selling/for-sale"
import { LIMITS } from "../../../platform/settings/limits"
import { isRunningSql } from "../../../selling/schedule"
import { BaseService } from "../../../services/support/base-service"
import { type FeatureObstacle } from "../../../types/marketplace"
import { HOME_PLACES } from "../home-places"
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

/** Selects why each feature whose id is in `$1` fails `IS_SHOWN_SQL`. */
const OBSTACLES_SQL = `
  SELECT feature.id, CASE
    WHEN ends_at <= now() THEN 'ended'
    WHEN kind = 'product' AND product.deleted_at IS NOT NULL THEN 'product_deleted'
    WHEN kind = 'product' AND NOT ${isPublishedSql("product")} THEN 'product_not_published'
    WHEN kind = 'product' AND NOT ${storeIsOpenSql("product.store_id")} THEN 'store_not_open'
    WHEN kind = 'store' AND NOT ${storeIsOpenSql("featured_store_id")} THEN 'store_not_open'
    WHEN starts_at > now() THEN 'not_started' END AS obstacle
  FROM feature LEFT JOIN product ON product.id = product_id WHERE feature.id = ANY($1)`

/** Whether the home page has room for a feature. `shown` are its rivals, the newest first. */
function hasPlace(feature: Feature, shown: Feature[]): boolean {
  const subjectOf = ({ kind, id, product_id, featured_store_id }: Feature): string | null =>
    ({ banner: id, product: product_id, store: featured_store_id })[kind]
  const subjects = new Set(shown.filter(({ kind }) => kind === feature.kind).map(subjectOf))
  return [...subjects].slice(0, HOME_PLACES[feature.kind]).includes(subjectOf(feature))
}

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

  /** Adds to each feature why the home page does not show the feature, or null if it does. */
  async withObstacles(
    features: Feature[],
  ): Promise<(Feature & { hidden_because: FeatureObstacle | null })[]> {
    const rows: { id: string; obstacle: FeatureObstacle | null }[] =
      await this.activeManager_.query(OBSTACLES_SQL, [features.map(({ id }) => id)])
    const obstacles = new Map(rows.map(({ id, obstacle }) => [id, obstacle]))
    const shown = await this.listShown()
    return features.map((feature) => {
      const crowding: FeatureObstacle = feature.kind === "banner" ? "newer_banner" : "no_place"
      const hidden_because =
        obstacles.get(feature.id) ?? (hasPlace(feature, shown) ? null : crowding)
      return Object.assign(feature, { hidden_because })
    })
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

import { asSystem } from "../../../access/actor"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type VendorService from "../../../services/vendor"
import type { Limits, Measure, Performance, PerformanceSettings } from "../../../types/performance"
import { DEFAULT_SETTINGS, isCounted, passedLimits } from "../limits"
import { RECORDS } from "../record-sql"

export type SettingsChange = Partial<Omit<PerformanceSettings, "limits">> & {
  limits?: Partial<Limits>
}

const SYSTEM_REASON = "a record depends on the purchases and the marketplace's limits"

/**
 * Stores what follows from a record, if that has changed, and selects the limits that were passed before.
 * Earnings whose longer hold has ended stay available when the days change.
 */
const APPLY = `
  UPDATE store SET markethall_has_badge = $2, markethall_passed_limits = $3, markethall_extra_hold_days = $4,
    markethall_extra_hold_since = CASE WHEN $4 = 0 THEN NULL WHEN $4 = before.days THEN before.since
      ELSE greatest(before.since, now() - before.days * interval '24 hours') END
  FROM (
    SELECT markethall_passed_limits AS passed, markethall_extra_hold_days AS days, markethall_extra_hold_since AS since
    FROM store WHERE id = $1 AND (markethall_has_badge, markethall_passed_limits, markethall_extra_hold_days)
      IS DISTINCT FROM ($2::boolean, $3::varchar[], $4::int) FOR NO KEY UPDATE) before
  WHERE id = $1 RETURNING before.passed, before.days`

const faultsOf = ({ late, canceled, cases }: Performance): number => late + canceled + cases

/** The stores that need attention come first, and those with too few orders to judge come last. */
const byNeedOfAttention = (a: Performance, b: Performance): number =>
  Number(b.is_counted) - Number(a.is_counted) ||
  b.passed_limits.length - a.passed_limits.length ||
  faultsOf(b) - faultsOf(a) ||
  b.orders - a.orders ||
  a.store_id.localeCompare(b.store_id)

/** Measures stores against the marketplace's limits. */
export default class MarkethallPerformanceService extends BaseService {
  @Uses() protected readonly vendorService!: VendorService

  async retrieve(storeId: string): Promise<Performance> {
    const { id } = await this.vendorService.retrieve(storeId)
    return (await this.measure(id))[0]
  }

  async listAndCount({
    limit,
    offset,
  }: {
    limit: number
    offset: number
  }): Promise<[Performance[], number]> {
    const ranked = (await this.measure(null)).sort(byNeedOfAttention)
    return [ranked.slice(offset, offset + limit), ranked.length]
  }

  async retrieveSettings(): Promise<PerformanceSettings> {
    const [stored] = await asSystem(SYSTEM_REASON, () =>
      this.activeManager_.query("SELECT settings FROM markethall_performance_setting"),
    )
    return stored?.settings ?? DEFAULT_SETTINGS
  }

  /** A setting that is left out stays as it is. The new settings take effect at once. */
  updateSettings({ limits, ...others }: SettingsChange): Promise<PerformanceSettings> {
    return this.atomicPhase_(async (manager) => {
      await manager.query("SELECT pg_advisory_xact_lock(hashtext('performance settings'))")
      const before = await this.retrieveSettings()
      const settings = { ...before, ...others, limits: { ...before.limits, ...limits } }
      await manager.query(
        `INSERT INTO markethall_performance_setting (settings) VALUES ($1)
         ON CONFLICT (is_only_row) DO UPDATE SET settings = $1`,
        [settings],
      )
      await this.review()
      return settings
    })
  }

  /** Gives and takes badges and longer holds. A store is told of each limit that it has newly passed, and of a longer hold. */
  async review(): Promise<void> {
    const { extra_hold_days } = await this.retrieveSettings()
    // Checkouts lock stores in the order of their ids.
    const records = (await this.measure(null)).sort((a, b) => (a.store_id < b.store_id ? -1 : 1))
    for (const { store_id: id, is_counted, passed_limits: limits } of records) {
      const days = limits.length ? extra_hold_days : 0
      await this.atomicPhase_(async (manager) => {
        const [[before]]: { passed: Measure[]; days: number }[][] = await manager.query(APPLY, [
          id,
          is_counted && !limits.length,
          limits,
          days,
        ])
        const isWorse =
          before && (days > before.days || limits.some((name) => !before.passed.includes(name)))
        if (isWorse) await this.emit("store.limits_passed", { id, limits })
      })
    }
  }

  private async measure(storeId: string | null): Promise<Performance[]> {
    const { limits } = await this.retrieveSettings()
    const records: Omit<Performance, "is_counted" | "passed_limits">[] = await asSystem(
      SYSTEM_REASON,
      () => this.activeManager_.query(RECORDS, [storeId]),
    )
    return records.map((record) => ({
      ...record,
      is_counted: isCounted(record),
      passed_limits: passedLimits(record, limits),
    }))
  }
}

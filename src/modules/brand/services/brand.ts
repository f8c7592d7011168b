import { asSystem } from "../../../access/actor"
import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import type StoreService from "../../../services/store"
import { BaseService } from "../../../services/support/base-service"
import type VendorService from "../../../services/vendor"
import { LEGAL_PAGES, type Brand, type Marketplace } from "../../../types/marketplace"
import { DEFAULT_ACCENT, darkenForContrast } from "../colors"

type BrandRow = Omit<
  Brand,
  "name" | "description" | "logo" | "time_zone" | "locales" | "accent_color"
> & {
  accent_color: string | null
}

export type BrandUpdate = Partial<
  BrandRow & Pick<Brand, "name" | "description" | "logo" | "locales"> & { time_zone: string | null }
>

const COLUMNS = [
  "accent_color",
  "support_email",
  "payment_instructions",
  "asks_legal_details",
  ...LEGAL_PAGES,
] as const

/**
 * Reads and writes the marketplace's brand. The name, description, logo, time zone and locales are columns of the
 * default store, and the rest is in the table `brand`.
 */
export default class BrandService extends BaseService {
  @Uses() protected readonly storeService!: StoreService
  @Uses() protected readonly vendorService!: VendorService

  async retrieve(): Promise<Marketplace> {
    const [brand]: (Brand & Pick<Marketplace, "default_currency_code">)[] = await asSystem(
      "the brand is public",
      () =>
        this.activeManager_.query(`
        SELECT name, description, logo, default_currency_code, markethall_time_zone AS time_zone,
          markethall_locales() AS locales, ${COLUMNS}
        FROM store LEFT JOIN brand ON store_id = id WHERE is_default`),
    )
    const { shop, publicUrl, stripe } = settings()
    const accent_color = brand.accent_color ?? DEFAULT_ACCENT
    return {
      ...brand,
      accent_color,
      asks_legal_details: Boolean(brand.asks_legal_details),
      strong_color: darkenForContrast(accent_color),
      shop_url: shop ? publicUrl : null,
      stripe_publishable_key: stripe?.publishableKey ?? null,
    }
  }

  /** The marketplace has the project's locale until the operator chooses its locales. */
  async setProjectLocale(locale: string | null): Promise<void> {
    await this.activeManager_.query(
      `UPDATE store SET markethall_project_locale = $1
       WHERE is_default AND markethall_project_locale IS DISTINCT FROM $1`,
      [locale],
    )
  }

  update({
    name,
    description,
    logo,
    time_zone,
    locales,
    ...brandColumns
  }: BrandUpdate): Promise<Marketplace> {
    return this.atomicPhase_(async (manager) => {
      const { id } = await this.storeService.retrieveDefault()
      await this.vendorService.update(id, { name, description, logo, time_zone })
      if (locales) {
        await manager.query("UPDATE store SET markethall_chosen_locales = $1 WHERE is_default", [
          locales,
        ])
      }
      const given = COLUMNS.filter((column) => brandColumns[column] !== undefined)
      if (given.length) {
        await manager.query(
          `INSERT INTO brand (store_id, ${given}) VALUES ($1, ${given.map((_, index) => `$${index + 2}`)})
           ON CONFLICT (store_id) DO UPDATE SET ${given.map((column) => `${column} = excluded.${column}`)}`,
          [id, ...given.map((column) => brandColumns[column] || null)],
        )
      }
      return this.retrieve()
    })
  }
}

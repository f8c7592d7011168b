import fs from "node:fs"
import path from "node:path"
import { PACKAGE_ROOT } from "../../platform/settings/paths"
import type { BrandUpdate } from "../brand/services/brand"

export interface DemoProduct {
  title: string
  description: string
  picture: string
  collection: string
  category: string
  tags: string[]
  is_new?: boolean
  sale_percent?: number
  option: string
  custom_fields: object
  variants: { title: string; stock: number; prices: Record<string, number> }[]
}

export interface DemoStore {
  name: string
  description: string
  logo: string
  processing_days: number
  return_policy: string
  admin: string
  member: string
  shipping: { name: string; amount: number }[]
  products: DemoProduct[]
}

export interface DemoPurchase {
  shopper: number
  country: string
  city: string
  postal_code: string
  province?: string
  lines: { product: string; quantity: number }[]
  captured: boolean
  /** How many days ago the purchase was placed and shipped. */
  daysAgo?: number
  /** The names of the stores that shipped their order. */
  shipped?: string[]
  /** The names of the stores that canceled their order. */
  canceled?: string[]
  reviews?: { product: string; rating: number; text: string; reply?: string }[]
  /** The amount that each store refunded, by the store's name. */
  refunded?: Record<string, number>
}

export interface Demo {
  brand: BrandUpdate
  regions: { name: string; currency_code: string; tax_rate: number; countries: string[] }[]
  stores: DemoStore[]
  commission: { rate: number; collections: Record<string, number> }
  purchases: DemoPurchase[]
}

const FOLDER = path.join(PACKAGE_ROOT, "data")

export const DEMO_FIELDS = path.join(FOLDER, "custom-fields.json")

export const readDemo = (): Demo =>
  JSON.parse(fs.readFileSync(path.join(FOLDER, "demo.json"), "utf8"))

/** The translation of each of the demo's texts, by locale and by the English text. */
export const readDemoTranslations = (): Record<string, Record<string, string>> =>
  JSON.parse(fs.readFileSync(path.join(FOLDER, "demo-translations.json"), "utf8"))

import type { ComponentProps, ComponentType } from "react"
import { z } from "zod"
import { SetupError } from "../../platform/errors"
import { custom, SLOTS, type Customization } from "./customization"
import { languagesOf } from "./language"
import { PAGES } from "./pages"
import { WORDS } from "./words"

export type PageName = keyof typeof PAGES

export type PageProps<Name extends PageName> = ComponentProps<(typeof PAGES)[Name]>

/** `shop` in `defineConfig`. */
export interface ShopConfig extends Omit<Customization, "pages"> {
  /**
   * Replacements for the shop's pages. Each is drawn between the header and the footer, and gets
   * the page that it replaces as `Original`.
   */
  pages?: {
    [Name in PageName]?: ComponentType<PageProps<Name> & { Original: (typeof PAGES)[Name] }>
  }
}

declare module "../module" {
  interface ModuleConfig {
    shop?: ShopConfig
  }
}

const components = z.record(
  z.any().refine((value) => typeof value === "function", "must be a function"),
)

export const SHOP_CONFIG = z
  .object({
    locale: z.string(),
    words: z.record(z.union([z.string(), z.object({ other: z.string() })])),
    slots: components,
    pages: components,
  })
  .partial()

function assertAmong(kind: string, given: object, known: readonly string[]): void {
  const unknown = Object.keys(given).find((name) => !known.includes(name))
  const others = known.length < 30 ? ` There are ${known.join(", ")}.` : ""
  if (unknown)
    throw new SetupError(`In defineConfig, the shop has no ${kind} named ${unknown}.${others}`)
}

export function customize(config: ShopConfig): void {
  const { locale = "en", words = {}, slots = {}, pages = {} } = config
  assertAmong("setting", config, ["locale", "words", "slots", "pages"])
  assertAmong("word", words, Object.keys(WORDS))
  assertAmong("slot", slots, SLOTS)
  assertAmong("page", pages, Object.keys(PAGES))
  try {
    Object.assign(custom, { languageIn: languagesOf(locale, words), slots, pages })
  } catch {
    throw new SetupError(`In defineConfig, the shop's locale must be one such as "de" or "en-GB".`)
  }
}

import { askedLocale } from "../../../platform/locale"
import { TAGS } from "../../browsing/cache-tags"
import type { Cacheable } from "../../browsing/services/page-cache"

/** Collects what a page is made from while it is rendered, which decides whether and how it is cached. */
export class PageDependencies {
  /** Whether the page has used nothing of one shopper's own, and nothing whose changes cannot be tracked. */
  isShareable = true
  expiresAt = Infinity
  readonly cacheTags = new Set<string>()
  /** The page is right only for visitors who do not have these cookies. */
  readonly absentCookies = new Set<string>()

  constructor() {
    const locale = askedLocale()
    if (locale) this.cacheTags.add(TAGS.madeIn(locale))
  }

  addRead({ cacheTags, expiresAt }: Pick<Cacheable, "cacheTags" | "expiresAt">): void {
    for (const tag of cacheTags) this.cacheTags.add(tag)
    this.expiresAt = Math.min(this.expiresAt, expiresAt)
  }

  /** The country is part of every page's cache key. Any other cookie is the shopper's own. */
  addCookie(name: string, value: string | undefined): void {
    if (name === "country") return
    if (value === undefined) this.absentCookies.add(name)
    else this.isShareable = false
  }
}

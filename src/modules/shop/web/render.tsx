import { randomUUID } from "node:crypto"
import type { ComponentType } from "react"
import { renderToStaticMarkup } from "react-dom/server"
import { Document, type Head } from "../components/document"
import { SlotContext, type SlotContents } from "../components/slot"
import type { PageName } from "../config"
import { custom } from "../customization"
import { PAGES } from "../pages"
import { withPrefixedLinks } from "./language-paths"
import { ShopContext, type Shop } from "./shop"

/**
 * Renders a page to HTML. Static rendering cannot await, so a page with slots is rendered twice:
 * once to find the slots, and again with their content.
 */
export async function renderPage(
  shop: Shop,
  name: PageName,
  props: object,
  head: Head,
): Promise<string> {
  if (head.isPrivate) shop.attempt ??= randomUUID()
  const Original = PAGES[name]
  const Page = (custom.pages[name] ?? Original) as ComponentType<object>
  const slotContents: SlotContents = { asked: new Map(), filled: new Map() }
  const render = (): string =>
    renderToStaticMarkup(
      <ShopContext.Provider value={shop}>
        <SlotContext.Provider value={slotContents}>
          <Document head={head}>
            <Page {...props} {...{ Original }} />
          </Document>
        </SlotContext.Provider>
      </ShopContext.Provider>,
    )

  const first = render()
  await Promise.all(
    [...slotContents.asked].map(async ([key, fill]) => slotContents.filled.set(key, await fill())),
  )
  const html = `<!doctype html>${slotContents.asked.size ? render() : first}`
  return shop.marketplace.locales.length > 1 ? withPrefixedLinks(shop.pathPrefix, html) : html
}

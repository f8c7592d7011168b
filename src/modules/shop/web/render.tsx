import { randomUUID } from "node:crypto"
import type { ComponentType } from "react"
import { renderToStaticMarkup } from "react-dom/server"
import { Document, type Head } from "../components/document"
import { SlotContext, type Fillings } from "../components/slot"
import type { PageName } from "../config"
import { custom } from "../customization"
import { PAGES } from "../pages"
import { ShopContext, type Shop } from "./shop"

/** React cannot wait here, so a page whose slots have asked for something is drawn a second time. */
export async function renderPage(
  shop: Shop,
  name: PageName,
  props: object,
  head: Head,
): Promise<string> {
  if (head.isPrivate) shop.attempt ??= randomUUID()
  const Original = PAGES[name]
  const Page = (custom.pages[name] ?? Original) as ComponentType<object>
  const fillings: Fillings = { asked: new Map(), filled: new Map() }
  const draw = (): string =>
    renderToStaticMarkup(
      <ShopContext.Provider value={shop}>
        <SlotContext.Provider value={fillings}>
          <Document head={head}>
            <Page {...props} {...{ Original }} />
          </Document>
        </SlotContext.Provider>
      </ShopContext.Provider>,
    )

  const first = draw()
  await Promise.all(
    [...fillings.asked].map(async ([key, fill]) => fillings.filled.set(key, await fill())),
  )
  return `<!doctype html>${fillings.asked.size ? draw() : first}`
}

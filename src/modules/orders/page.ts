import type { LineItem, Order } from "@medusajs/medusa"
import escape from "escape-html"
import { money } from "../../platform/amounts/currencies"

const STYLE = `
  body { font: 16px/1.5 system-ui, sans-serif; color: #111827; max-width: 40rem; margin: 0 auto; padding: 1rem; overflow-wrap: anywhere }
  section { border: 1px solid #e5e7eb; border-radius: 8px; padding: 0 1rem 1rem; margin: 1rem 0 }
  li { display: flex; flex-wrap: wrap; justify-content: space-between; gap: .5rem; padding: .25rem 0 }
  ul { padding: 0 } input, button { font: inherit; padding: .25rem .5rem } input { width: 4rem }
  [role] { background: #fef3c7; padding: .75rem; border-radius: 8px }`

const inWords = (status: string): string => status.replaceAll("_", " ")

/** Units that have been shipped, and are in no return yet. */
function returnable(line: LineItem, { returns }: Order): number {
  const announced = returns
    .filter(({ status }) => status === "requested")
    .flatMap(({ items }) => items)
    .filter(({ item_id }) => item_id === line.id)
    .reduce((sum, { quantity }) => sum + quantity, 0)
  return (line.shipped_quantity ?? 0) - (line.returned_quantity ?? 0) - announced
}

function lineOf(line: LineItem, part: Order): string {
  const most = returnable(line, part)
  const field = `<label>Return <input type="number" name="${escape(line.id)}" value="0" min="0" max="${most}"></label>`
  return `<li><span>${line.quantity} × ${escape(line.title)}</span>${most > 0 ? field : ""}</li>`
}

function partOf(part: Order): string {
  const facts = [
    `Status: ${inWords(part.status === "canceled" ? part.status : part.fulfillment_status)}`,
    ...part.fulfillments
      .flatMap(({ tracking_links }) => tracking_links)
      .map(({ tracking_number }) => `Tracking number: ${tracking_number}`),
    ...part.returns.map(({ status }) => `Return: ${inWords(status)}`),
  ]
  return `<section><h2>${escape(part.store?.name ?? "Your items")}</h2>
    <ul>${part.items.map((line) => lineOf(line, part)).join("")}</ul>${facts.map(escape).join("<br>")}</section>`
}

export const page = (title: string, notice = "", content = ""): string => `<!doctype html>
<html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)}</title><style>${STYLE}</style>
<main><h1>${escape(title)}</h1>${notice && `<p role="status">${escape(notice)}</p>`}${content}</main></html>`

/** What the link in a confirmation mail opens. Its form posts to the same address. */
export function purchasePage(purchase: Order, notice?: string): string {
  const parts = purchase.children?.length ? purchase.children : [purchase]
  const mayReturn = parts.some((part) => part.items.some((line) => returnable(line, part) > 0))
  const content = `<p>Total: ${money(purchase.total, purchase.currency_code)}</p>
    <form method="post">${parts.map(partOf).join("")}
    ${mayReturn ? "<button>Ask for a return</button>" : "<p>Items can be returned here once they have been shipped.</p>"}</form>`
  return page(`Order #${purchase.display_id}`, notice, content)
}

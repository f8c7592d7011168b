// The order page's messages and cases.
import type { Case, OpenableCase } from "../../../types/cases"
import { route } from "../client/store-api"
import { textIn } from "../web/input"
import { redirect, type Handler, type Reply } from "../web/reply"
import { param, urlWith, type Shop } from "../web/shop"

export interface CaseFacts {
  cases: Case[]
  openable: OpenableCase[]
}

export async function readCases(shop: Shop): Promise<CaseFacts> {
  if (!shop.has("markethallCaseService")) return { cases: [], openable: [] }
  return shop.api.get(route`/orders/${shop.params.id}/cases`, { token: param(shop, "token") })
}

/** Uploads the form's photos, and returns the fields that a message and a case share. */
async function messageIn(shop: Shop): Promise<object> {
  const token = param(shop, "token")
  const path = route`/orders/${shop.params.id}/photos` + (token ? route`?token=${token}` : "")
  const photos = await shop.api.upload(path, shop.photos ?? [])
  return { token, store_order_id: textIn(shop, "subject"), text: textIn(shop, "text"), photos }
}

async function write(shop: Shop): Promise<Reply> {
  await shop.api.post(route`/orders/${shop.params.id}/messages`, await messageIn(shop))
  return redirect(urlWith(shop), "sent")
}

async function openCase(shop: Shop): Promise<Reply> {
  const complaint = { ...(await messageIn(shop)), reason: textIn(shop, "reason") }
  await shop.api.post(route`/orders/${shop.params.id}/cases`, complaint)
  return redirect(urlWith(shop), "caseOpened")
}

const changeCase =
  (change: "escalate" | "close", flash: "caseEscalated" | "caseClosed"): Handler =>
  async (shop) => {
    const path = route`/orders/${shop.params.id}/cases/${textIn(shop, "subject")}/${change}`
    await shop.api.post(path, { token: param(shop, "token") })
    return redirect(urlWith(shop), flash)
  }

export const MESSAGE_ACTIONS = {
  write,
  openCase,
  escalateCase: changeCase("escalate", "caseEscalated"),
  closeCase: changeCase("close", "caseClosed"),
}

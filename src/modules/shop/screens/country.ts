import { readOpenCart } from "../cart"
import { route } from "../client/store-api"
import { dismissRemovals, readRemovals } from "../removals"
import { page, redirect, type Reply, type Screen } from "../web/reply"
import { param, regionAndCountryFor, returnPath, type Shop } from "../web/shop"

/** Makes a country the shopper's, for this request and the later ones. */
export function setCountry(shop: Shop, code?: string | null): void {
  Object.assign(shop, regionAndCountryFor(shop, code ?? undefined))
  shop.cookies.set("country", shop.country)
}

async function choose(shop: Shop): Promise<Reply> {
  const before = await readOpenCart(shop)
  if (before) await dismissRemovals(shop, before)
  setCountry(shop, shop.form.country_code)
  // Reading a cart moves it to the shopper's region.
  const after = await readOpenCart(shop)

  const back = returnPath(shop, "/")
  const token = param(shop, "token")
  // A page that a token opens comes first. The cart tells of its removals when it is next shown.
  if (token) return redirect(back + (back.includes("?") ? "&" : "?") + route`token=${token}`)
  const removals = after ? await readRemovals(shop, after) : []
  if (!removals.length) return redirect(back)
  return redirect("/cart", removals.some(({ kind }) => kind === "line") ? "dropped" : undefined)
}

export const country: Screen = {
  show: async (shop) =>
    page(
      "country",
      {},
      {
        title: shop.t("country.title"),
        isUnlisted: true,
        isPrivate: Boolean(param(shop, "token")),
      },
    ),
  actions: { choose },
}

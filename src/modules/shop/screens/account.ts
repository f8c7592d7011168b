import type { Purchase } from "../../../types/storefront-orders"
import { remember } from "../basket"
import type { Account } from "../client/records"
import { route, unless } from "../client/store-api"
import { saying, textIn, wholeAddressIn } from "../web/input"
import { page, redirect, type Handler, type Reply, type Screen } from "../web/reply"
import { pageNumber, param, type Shop } from "../web/shop"

const ORDERS = 20

/** Undefined for a guest. A sign-in that has ended is forgotten. */
export async function readAccount({ api, cookies }: Shop): Promise<Account | undefined> {
  const answer = api.token
    ? await api.get<{ customer: Account }>("/customers/me").catch(unless(401, 404))
    : undefined
  if (!answer) cookies.set("token", (api.token = undefined))
  return answer?.customer
}

const signedIn =
  (work: (shop: Shop, account: Account) => Promise<Reply>): Handler =>
  async (shop) => {
    const account = await readAccount(shop)
    return account
      ? work(shop, account)
      : redirect(route`/account/sign-in?back=${shop.url.pathname}`)
  }

export const account: Screen = {
  show: signedIn(async (shop, account) => {
    const query = { limit: ORDERS, offset: (pageNumber(shop) - 1) * ORDERS }
    const { orders, count } = await shop.api.get<{ orders: Purchase[]; count: number }>(
      "/customers/me/orders",
      query,
    )
    return page(
      "account",
      { account, orders, count, limit: ORDERS },
      { title: shop.t("account.title"), isPrivate: true },
    )
  }),
  actions: {
    async signOut(shop) {
      shop.cookies.set("token")
      // The cart has their address, and its id opens their last order.
      remember(shop)
      return redirect("/")
    },
  },
}

const addressRoute = (shop: Shop): string =>
  route`/customers/me/addresses/${textIn(shop, "subject")}`

const saving = (work: (shop: Shop) => Promise<unknown>): Handler =>
  signedIn(async (shop) => {
    await work(shop)
    return redirect("/account/addresses", "saved")
  })

export const addresses: Screen = {
  show: signedIn(async ({ t }, account) =>
    page("addresses", { account }, { title: t("account.addresses"), isPrivate: true }),
  ),
  actions: {
    add: saving((shop) =>
      shop.api.post("/customers/me/addresses", { address: wholeAddressIn(shop) }),
    ),
    edit: saving((shop) => shop.api.post(addressRoute(shop), wholeAddressIn(shop))),
    delete: saving((shop) => shop.api.delete(addressRoute(shop))),
  },
}

/** A button, since mail programs follow links by themselves. */
export const claimOrders: Screen = {
  show: async ({ t }) => page("claimOrders", {}, { title: t("account.claim"), isPrivate: true }),
  actions: {
    async claim(shop) {
      await shop.api
        .post("/orders/customer/confirm", { token: param(shop, "token") })
        .catch(saying(shop, "account.badLink", 400, 401, 404))
      return redirect(shop.api.token ? "/account" : "/account/sign-in", "claimed")
    },
  },
}

import type { Purchase } from "../../../types/storefront-orders"
import { readOpenCart, setCartCookies } from "../cart"
import type { Account } from "../client/records"
import { route, ignoreStatus } from "../client/store-api"
import { rewordAs, textIn, completeAddressIn } from "../web/input"
import { page, redirect, type Handler, type Reply, type Screen } from "../web/reply"
import { pageNumber, param, type Shop } from "../web/shop"

const ORDERS_PER_PAGE = 20

/**
 * The signed-in customer, or undefined for a guest. An expired token is removed from the cookies.
 */
export async function readAccount({ api, cookies }: Shop): Promise<Account | undefined> {
  const answer = api.token
    ? await api.get<{ customer: Account }>("/customers/me").catch(ignoreStatus(401, 404))
    : undefined
  if (!answer) {
    api.token = undefined
    cookies.set("token")
  }
  return answer?.customer
}

export const signedIn =
  (work: (shop: Shop, account: Account) => Promise<Reply>): Handler =>
  async (shop) => {
    const account = await readAccount(shop)
    return account
      ? work(shop, account)
      : redirect(route`/account/sign-in?back=${shop.url.pathname}`)
  }

export const account: Screen = {
  show: signedIn(async (shop, account) => {
    const query = { limit: ORDERS_PER_PAGE, offset: (pageNumber(shop) - 1) * ORDERS_PER_PAGE }
    const { orders, count } = await shop.api.get<{ orders: Purchase[]; count: number }>(
      "/customers/me/orders",
      query,
    )
    return page(
      "account",
      { account, orders, count, limit: ORDERS_PER_PAGE },
      { title: shop.t("account.title"), isPrivate: true },
    )
  }),
  actions: {
    async signOut(shop) {
      // Reading the cart makes it the account's, so that it comes back at the next sign-in.
      await readOpenCart(shop).catch(ignoreStatus(400, 401))
      shop.cookies.set("token")
      // The browser forgets the cart: it has the customer's address, and its id gives access to
      // their last order.
      setCartCookies(shop)
      return redirect("/")
    },
    claimOrders: signedIn(async ({ api }) => {
      await api.post("/customers/me/order-claims")
      return redirect("/account", "claimSent")
    }),
  },
}

const addressRoute = (shop: Shop): string =>
  route`/customers/me/addresses/${textIn(shop, "subject")}`

const addressesPage = async ({ t }: Shop, account: Account): Promise<Reply> =>
  page(
    "addresses",
    { account },
    { title: t("account.addresses"), isPrivate: true, scripts: ["purchase.js"] },
  )

const saving = (work: (shop: Shop) => Promise<unknown>): Handler =>
  signedIn(async (shop, account) => {
    if (shop.form.applyCountry) return addressesPage(shop, account)
    await work(shop)
    return redirect("/account/addresses", "saved")
  })

export const addresses: Screen = {
  show: signedIn(addressesPage),
  actions: {
    add: saving((shop) =>
      shop.api.post("/customers/me/addresses", { address: completeAddressIn(shop) }),
    ),
    edit: saving((shop) => shop.api.post(addressRoute(shop), completeAddressIn(shop))),
    delete: saving((shop) => shop.api.delete(addressRoute(shop))),
  },
}

/** The claim needs a button press, because mail clients follow links automatically. */
export const claimOrders: Screen = {
  show: async ({ t }) => page("claimOrders", {}, { title: t("account.claim"), isPrivate: true }),
  actions: {
    async claim(shop) {
      await shop.api
        .post("/orders/customer/confirm", { token: param(shop, "token") })
        .catch(rewordAs(shop, "account.badLink", 400, 401, 404))
      return redirect(shop.api.token ? "/account" : "/account/sign-in", "claimed")
    },
  },
}

import { readOpenCart } from "../cart"
import type { Cart } from "../client/records"
import { ignoreStatus } from "../client/store-api"
import { emailIn, newPasswordIn, rewordAs, textIn } from "../web/input"
import {
  page,
  redirect,
  type Handler,
  type Reply,
  type FlashMessage,
  type Screen,
} from "../web/reply"
import { param, returnPath, type Shop } from "../web/shop"
import type { Word } from "../words"
import { setCountry } from "./country"

/**
 * Makes the account's cart this browser's, with whatever the shopper has added as a guest. Returns
 * whether two carts were joined.
 */
async function resumeCart(shop: Shop, guest?: Cart): Promise<boolean> {
  const cart_id = guest?.items.length ? guest.id : undefined
  // If the carts cannot be joined, the shopper still signs in, and keeps the cart that they have.
  const answer = await shop.api
    .post<{ cart: { id: string; country_code: string | null } | null }>("/customers/me/cart", {
      cart_id,
    })
    .catch(ignoreStatus(400, 404))
  if (answer?.cart) {
    shop.cookies.set("cart", answer.cart.id)
    setCountry(shop, answer.cart.country_code ?? shop.country)
  }
  // Reading the cart makes it the account's, and sets the count in the header.
  await readOpenCart(shop)
  return Boolean(cart_id && answer?.cart)
}

async function signInAndRedirect(
  shop: Shop,
  login: { email: string; password?: string },
  flash?: FlashMessage,
): Promise<Reply> {
  const { access_token } = await shop.api
    .post<{ access_token: string }>("/auth/token", login)
    .catch(rewordAs(shop, "account.badLogin", 400, 401))
  shop.api.token = undefined
  const guestCart = await readOpenCart(shop)
  shop.api.token = access_token
  shop.cookies.set("token", access_token)
  const isJoined = await resumeCart(shop, guestCart)
  return redirect(returnPath(shop, "/account"), flash ?? (isJoined ? "cartsJoined" : undefined))
}

const formPage =
  (name: "signIn" | "signUp" | "forgotPassword" | "resetPassword", title: Word): Handler =>
  async ({ t }) =>
    page(name, {}, { title: t(title), isPrivate: true })

export const signIn: Screen = {
  show: formPage("signIn", "nav.signIn"),
  actions: {
    signIn: (shop) =>
      signInAndRedirect(shop, { email: emailIn(shop), password: shop.form.password }),
  },
}

export const signUp: Screen = {
  show: formPage("signUp", "account.signUp"),
  actions: {
    async signUp(shop) {
      const login = { email: emailIn(shop), password: newPasswordIn(shop) }
      const names = { first_name: textIn(shop, "first_name"), last_name: textIn(shop, "last_name") }
      const isNew = await shop.api
        .post("/customers", { ...login, ...names })
        .catch(ignoreStatus(422))
      // After a second click the account exists already, so signing in is tried anyway.
      return isNew
        ? signInAndRedirect(shop, login, "signedUp")
        : signInAndRedirect(shop, login).catch(rewordAs(shop, "account.taken", 400))
    },
  },
}

export const forgotPassword: Screen = {
  show: formPage("forgotPassword", "account.forgot"),
  actions: {
    async sendLink(shop) {
      await shop.api.post("/customers/password-token", { email: emailIn(shop) })
      return redirect("/account/sign-in", "linkSent")
    },
  },
}

export const resetPassword: Screen = {
  show: formPage("resetPassword", "account.reset"),
  actions: {
    async reset(shop) {
      const login = { email: param(shop, "email") ?? "", password: newPasswordIn(shop) }
      await shop.api
        .post("/customers/password-reset", { ...login, token: param(shop, "token") })
        .catch(rewordAs(shop, "account.badLink", 400, 401, 404))
      return signInAndRedirect(shop, login, "passwordSet")
    },
  },
}

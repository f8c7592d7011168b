import { unless } from "../client/store-api"
import { emailIn, newPasswordIn, saying, textIn } from "../web/input"
import {
  page,
  redirect,
  type Handler,
  type Reply,
  type FlashMessage,
  type Screen,
} from "../web/reply"
import { param, wayBack, type Shop } from "../web/shop"
import type { Word } from "../words"

async function enter(
  shop: Shop,
  login: { email: string; password?: string },
  said?: FlashMessage,
): Promise<Reply> {
  const { access_token } = await shop.api
    .post<{ access_token: string }>("/auth/token", login)
    .catch(saying(shop, "account.badLogin", 400, 401))
  shop.cookies.set("token", access_token)
  return redirect(wayBack(shop, "/account"), said)
}

const showing =
  (name: "signIn" | "signUp" | "forgotPassword" | "resetPassword", title: Word): Handler =>
  async ({ t }) =>
    page(name, {}, { title: t(title), isPrivate: true })

export const signIn: Screen = {
  show: showing("signIn", "nav.signIn"),
  actions: {
    signIn: (shop) => enter(shop, { email: emailIn(shop), password: shop.form.password }),
  },
}

export const signUp: Screen = {
  show: showing("signUp", "account.signUp"),
  actions: {
    async signUp(shop) {
      const login = { email: emailIn(shop), password: newPasswordIn(shop) }
      const names = { first_name: textIn(shop, "first_name"), last_name: textIn(shop, "last_name") }
      const isNew = await shop.api.post("/customers", { ...login, ...names }).catch(unless(422))
      // A second click finds the account that the first has made.
      return isNew
        ? enter(shop, login)
        : enter(shop, login).catch(saying(shop, "account.taken", 400))
    },
  },
}

export const forgotPassword: Screen = {
  show: showing("forgotPassword", "account.forgot"),
  actions: {
    async sendLink(shop) {
      await shop.api.post("/customers/password-token", { email: emailIn(shop) })
      return redirect("/account/sign-in", "linkSent")
    },
  },
}

export const resetPassword: Screen = {
  show: showing("resetPassword", "account.reset"),
  actions: {
    async reset(shop) {
      const login = { email: param(shop, "email") ?? "", password: newPasswordIn(shop) }
      await shop.api
        .post("/customers/password-reset", { ...login, token: param(shop, "token") })
        .catch(saying(shop, "account.badLink", 400, 401, 404))
      return enter(shop, login, "passwordSet")
    },
  },
}

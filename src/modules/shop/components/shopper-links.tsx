import type { ReactElement } from "react"
import type { Language } from "../language"
import { Icon } from "./icon"

export interface ShopperState {
  isSignedIn: boolean
  /** The units in the cart. */
  count: number
}

export const NEW_VISITOR: ShopperState = { isSignedIn: false, count: 0 }

/**
 * The header's links to the account and the cart. Every page is rendered with those of a new
 * visitor, so that all shoppers can share it, and `web/response.ts` puts in each shopper's own.
 */
export function ShopperLinks({
  t,
  isSignedIn,
  count,
}: Pick<Language, "t"> & ShopperState): ReactElement {
  return (
    <div className="tools">
      <a href={isSignedIn ? "/account" : "/account/sign-in"}>
        <Icon name="person" />
        <span className="label">{t(isSignedIn ? "nav.account" : "nav.signIn")}</span>
      </a>
      <a href="/cart">
        <Icon name="bag" />
        <span className="label">{t("nav.cart")}</span>
        {count > 0 && <span className="count">{count > 99 ? "99+" : count}</span>}
      </a>
    </div>
  )
}

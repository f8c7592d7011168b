import { LIMITS } from "../../../platform/settings/limits"
import { ignoreStatus, Refused, route } from "../client/store-api"
import { hasFavourites, LISTS, readList, type ListName } from "../favourites"
import { isFromScript, rewordAs, textIn } from "../web/input"
import {
  notFoundPage,
  page,
  privateJson,
  redirect,
  type FlashMessage,
  type Handler,
  type Screen,
} from "../web/reply"
import { pageNumber, param, returnPath, urlWith, type Shop } from "../web/shop"
import { readAccount, signedIn } from "./account"
import { searchProducts } from "./listing"
import { readStores } from "./stores"

const PRODUCTS_PER_PAGE = 24

const ifInstalled =
  (handler: Handler): Handler =>
  async (shop) =>
    hasFavourites(shop) ? handler(shop) : notFoundPage(shop)

const show = signedIn(async (shop, account) => {
  if (isFromScript(shop) && shop.problem) return privateJson({ problem: shop.problem })
  const offset = (pageNumber(shop) - 1) * PRODUCTS_PER_PAGE
  const [saved, followed] = await Promise.all([
    readList(shop, "products", { limit: PRODUCTS_PER_PAGE, offset }),
    readList(shop, "stores", { limit: LIMITS.followedStores }),
  ])
  // The last product of a page has been removed.
  if (offset && !saved.ids.length)
    return redirect(
      urlWith(shop, { page: Math.ceil(saved.count / PRODUCTS_PER_PAGE) || undefined }),
    )
  const [{ hits }, stores] = await Promise.all([
    saved.count ? searchProducts(shop, { id: saved.ids, limit: PRODUCTS_PER_PAGE }) : { hits: [] },
    followed.count ? readStores(shop, { id: followed.ids, limit: followed.count }) : [],
  ])
  const props = {
    account,
    products: saved.ids.map((id) => ({ id, hit: hits.find((each) => each.id === id) })),
    stores: followed.ids.map((id) => ({ id, store: stores.find((each) => each.id === id) })),
    count: saved.count,
    limit: PRODUCTS_PER_PAGE,
  }
  return page("favourites", props, { title: shop.t("favourites.title"), isPrivate: true })
})

function subjectIn(shop: Shop): string {
  const id = textIn(shop, "subject")
  if (!/^[\w-]{1,100}$/.test(id)) throw new Refused(shop.t("error.unreadable"))
  return id
}

/**
 * Makes an action that changes a list, and then returns to the page in `back`. A guest is led to
 * sign in, and then to the same page.
 */
const listAction = (flash: FlashMessage, change: (shop: Shop) => Promise<unknown>): Handler =>
  ifInstalled(async (shop) => {
    const back = returnPath(shop, urlWith(shop, { back: undefined }))
    if (!(await readAccount(shop)))
      return redirect(route`/account/sign-in?back=${back}`, "signInToSave")
    await change(shop)
    return isFromScript(shop) ? privateJson({}) : redirect(back, flash)
  })

const addTo = (list: ListName, flash: FlashMessage): Handler =>
  listAction(flash, (shop) =>
    shop.api
      .post(LISTS[list].path, { [LISTS[list].field]: subjectIn(shop) })
      .catch(rewordAs(shop, `favourites.gone.${list}`, 404)),
  )

const removeFrom = (list: ListName, flash: FlashMessage): Handler =>
  listAction(flash, (shop) => shop.api.delete(LISTS[list].path + route`/${subjectIn(shop)}`))

export const favourites: Screen = {
  show: ifInstalled(show),
  actions: {
    save: addTo("products", "favouriteSaved"),
    unsave: removeFrom("products", "favouriteRemoved"),
    follow: addTo("stores", "followed"),
    unfollow: removeFrom("stores", "unfollowed"),
  },
}

/**
 * Tells the browser script whether the visitor has saved a product or follows a store, which a
 * shared page cannot say.
 */
export const favouriteState: Screen = {
  show: ifInstalled(async (shop) => {
    const list = param(shop, "list") === "stores" ? "stores" : "products"
    const query = { [LISTS[list].field]: param(shop, "id") ?? "", limit: 1 }
    const found = shop.api.token
      ? await readList(shop, list, query).catch(ignoreStatus(401))
      : undefined
    return privateJson({ isSignedIn: Boolean(found), isListed: Boolean(found?.count) })
  }),
}

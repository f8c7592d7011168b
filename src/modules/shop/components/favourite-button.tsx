import type { ReactElement } from "react"
import { route } from "../client/store-api"
import { FAVOURITES_PATH, hasFavourites, LISTS, type ListName } from "../favourites"
import { urlWith, useShop } from "../web/shop"
import { Form } from "./form"
import { Icon } from "./icon"

/**
 * Saves a product or follows a store. The form is the same for every visitor, so that the page can
 * be shared. The browser script fetches the visitor's own state, and makes the button a toggle.
 */
export function FavouriteButton({ list, id }: { list: ListName; id: string }): ReactElement | null {
  const shop = useShop()
  if (!hasFavourites(shop)) return null
  const { t } = shop
  const { add, remove } = LISTS[list]
  return (
    <Form
      name={add}
      subject={id}
      className="favourite"
      action={FAVOURITES_PATH + route`?back=${urlWith(shop)}`}
      data-state={shop.pathPrefix + FAVOURITES_PATH + route`/state?list=${list}&id=${id}`}
      data-remove={remove}
      data-listed={t(`favourites.listed.${list}`)}
      data-unconfirmed={t("error.unconfirmed")}
    >
      <button className="button quiet">
        <Icon name="heart" />
        <span>{t(`favourites.${add}`)}</span>
      </button>
      <div className="outcome" role="status" />
    </Form>
  )
}

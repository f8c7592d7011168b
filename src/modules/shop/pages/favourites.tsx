import type { ReactElement } from "react"
import type { Hit } from "../../../types/search"
import type { PublicStore } from "../../../types/store"
import type { Account } from "../client/records"
import { Empty, Pager, Section } from "../components/basics"
import { ProductCard, StoreCard } from "../components/cards"
import { Form } from "../components/form"
import { Picture } from "../components/picture"
import { useShop } from "../web/shop"
import { AccountHeader } from "./account"

interface FavouritesProps {
  account: Account
  /** One page of the saved products. A product that is not for sale has no `hit`. */
  products: { id: string; hit?: Hit }[]
  count: number
  limit: number
  /** The followed stores. A store that is not selling has no `store`. */
  stores: { id: string; store?: PublicStore }[]
}

function RemoveButton({
  action,
  id,
  name,
}: {
  action: "unsave" | "unfollow"
  id: string
  name?: string
}): ReactElement {
  const { t } = useShop()
  return (
    <Form name={action} subject={id}>
      <button className="link" aria-label={name && t(`favourites.${action}Named`, { name })}>
        {t(`favourites.${action}`)}
      </button>
    </Form>
  )
}

function SavedProduct({ id, hit }: FavouritesProps["products"][number]): ReactElement {
  const { t } = useShop()
  const remove = <RemoveButton action="unsave" id={id} name={hit?.title} />
  if (hit) return <ProductCard hit={hit}>{remove}</ProductCard>
  return (
    <li className="card">
      <div className="frame">
        <Picture sizes="290px" />
      </div>
      <p className="muted">{t("favourites.gone.products")}</p>
      {remove}
    </li>
  )
}

function FollowedStore({ id, store }: FavouritesProps["stores"][number]): ReactElement {
  const { t } = useShop()
  const remove = <RemoveButton action="unfollow" id={id} name={store?.name} />
  if (store) return <StoreCard store={store}>{remove}</StoreCard>
  return (
    <li className="card store">
      <div>
        <p className="muted">{t("favourites.gone.stores")}</p>
        {remove}
      </div>
    </li>
  )
}

export function FavouritesPage({
  account,
  products,
  count,
  limit,
  stores,
}: FavouritesProps): ReactElement {
  const { t } = useShop()
  return (
    <>
      <AccountHeader account={account} />
      {!count && !stores.length && (
        <Empty icon="heart" title={t("favourites.none")}>
          <p>{t("favourites.noneHint")}</p>
          <a className="button" href="/search">
            {t("home.start")}
          </a>
        </Empty>
      )}
      {count > 0 && (
        <Section title={t("favourites.products")}>
          <ul className="grid">
            {products.map((each) => (
              <SavedProduct key={each.id} {...each} />
            ))}
          </ul>
          <Pager count={count} limit={limit} />
        </Section>
      )}
      {stores.length > 0 && (
        <Section title={t("favourites.stores")} id="stores">
          <ul className="stores">
            {stores.map((each) => (
              <FollowedStore key={each.id} {...each} />
            ))}
          </ul>
        </Section>
      )}
    </>
  )
}

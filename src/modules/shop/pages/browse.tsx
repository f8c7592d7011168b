import type { ReactElement } from "react"
import type { CustomField } from "../../../types/custom-fields"
import type { PublicStore } from "../../../types/store"
import type { Category } from "../client/records"
import { Breadcrumb, Empty, Facts, Notice, Pager, Prose, Rating } from "../components/basics"
import { ProcessingTime, ReturnPolicy, StoreGrid } from "../components/cards"
import { FavouriteButton } from "../components/favourite-button"
import { SearchBox } from "../components/header"
import { Listing, type ListingProps } from "../components/listing"
import { Logo } from "../components/picture"
import { Slot } from "../components/slot"
import { StoreBadge } from "../components/store-badge"
import { awayNote, categoryLink, storeLink } from "../products"
import { useShop } from "../web/shop"

export const SearchPage = ({
  title,
  listing,
}: {
  title: string
  listing: ListingProps
}): ReactElement => (
  <>
    <h1 className="clamp">{title}</h1>
    <Listing {...listing} />
  </>
)

export function CategoryPage({
  category,
  listing,
}: {
  category: Category
  listing: ListingProps
}): ReactElement {
  const { name, description, parent_category: parent, category_children: children } = category
  return (
    <>
      <Breadcrumb links={[parent && [categoryLink(parent), parent.name]]} />
      <h1 dir="auto">{name}</h1>
      {description && (
        <p className="lead" dir="auto">
          {description}
        </p>
      )}
      {children.length > 0 && (
        <p className="row">
          {children.map((child) => (
            <a key={child.id} className="button quiet" href={categoryLink(child)}>
              {child.name}
            </a>
          ))}
        </p>
      )}
      <Listing {...listing} />
    </>
  )
}

export function StoresPage({
  stores,
  count,
  limit,
}: {
  stores: PublicStore[]
  count: number
  limit: number
}): ReactElement {
  const { t } = useShop()
  return (
    <>
      <header className="row spread">
        <h1>{t("nav.stores")}</h1>
        <SearchBox action="/stores" label={t("stores.search")} />
      </header>
      <h2 className="hidden">{t("home.stores")}</h2>
      {stores.length ? (
        <StoreGrid stores={stores} />
      ) : (
        <Empty icon="search" title={t("stores.none")} />
      )}
      <Pager count={count} limit={limit} />
    </>
  )
}

export function StorePage({
  store,
  listing,
  fields,
}: {
  store: PublicStore
  listing: ListingProps
  fields: Record<string, CustomField>
}): ReactElement {
  const shop = useShop()
  const { t } = shop
  const away = awayNote(shop, store)
  return (
    <>
      {away && <Notice kind="warning">{away}</Notice>}
      <header className="storefront">
        <Logo store={store} />
        <div>
          <h1 dir="auto">{store.name}</h1>
          <p className="row">
            <Rating {...store} />
            <StoreBadge {...store} />
            <ProcessingTime store={store} />
          </p>
          <FavouriteButton list="stores" id={store.id} />
        </div>
        <div className="story">
          {store.description && <Prose text={store.description} />}
          <Facts fields={fields} record={store} />
          <ReturnPolicy store={store} />
        </div>
        <SearchBox action={storeLink(store)} label={t("search.inStore", { store: store.name })} />
      </header>
      <Listing {...listing} />
      <Slot name="store.after" store={store} />
    </>
  )
}

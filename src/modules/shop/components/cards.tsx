import type { PropsWithChildren, ReactElement } from "react"
import { settings } from "../../../platform/settings/settings"
import { USUAL_PROCESSING_DAYS } from "../../../types/queues"
import type { Hit, Signal } from "../../../types/search"
import type { PublicStore } from "../../../types/store"
import { productLink, storeLink } from "../products"
import { useShop } from "../web/shop"
import { Prose, Rating } from "./basics"
import { Icon } from "./icon"
import { Logo, Picture } from "./picture"
import { StoreBadge } from "./store-badge"

export function Price({
  amount,
  original,
  isLowest,
}: {
  amount: number
  original?: number | null
  isLowest?: boolean
}): ReactElement {
  const { t, money, currency } = useShop()
  const isReduced = typeof original === "number" && original > amount
  return (
    <span className={isReduced ? "price reduced" : "price"}>
      <b>
        {isLowest ? t("price.from", { amount: money(amount, currency) }) : money(amount, currency)}
      </b>
      {isReduced && (
        <s>
          <span className="hidden">{t("price.was")} </span>
          {money(original, currency)}
        </s>
      )}
    </span>
  )
}

export function Signals({ signals }: { signals: Signal[] }): ReactElement {
  const { t } = useShop()
  return (
    <span className="signals">
      {signals.map((signal) => (
        <span key={signal} className={`badge ${signal}`}>
          {t(`signal.${signal}`)}
        </span>
      ))}
    </span>
  )
}

/** A card has room for one badge, so it shows the first of these that applies. */
const SIGNAL_PRIORITY: Signal[] = ["sale", "best_seller", "low_stock", "new"]

/** `children` are controls below the price. */
export function ProductCard({
  hit,
  isEager,
  children,
}: PropsWithChildren<{ hit: Hit; isEager?: boolean }>): ReactElement {
  const { t } = useShop()
  const { min, max, original } = hit.price
  return (
    <li className="card">
      <div className="frame">
        <Picture url={hit.thumbnail} sizes="(min-width: 900px) 290px, 46vw" isEager={isEager} />
        {hit.in_stock ? (
          <Signals
            signals={SIGNAL_PRIORITY.filter((each) => hit.signals.includes(each)).slice(0, 1)}
          />
        ) : (
          <span className="signals">
            <span className="badge">{t("stock.none")}</span>
          </span>
        )}
      </div>
      <h3 className="clamp">
        <a href={productLink(hit)}>
          <bdi>{hit.title}</bdi>
        </a>
      </h3>
      <p className="seller">
        <bdi>{hit.store.name}</bdi>
      </p>
      <Rating {...hit} />
      {min === null ? (
        <p className="muted">{t("price.none")}</p>
      ) : (
        <Price amount={min} original={original} isLowest={min !== max} />
      )}
      {children}
    </li>
  )
}

export const ProductGrid = ({
  hits,
  isAtTop = false,
}: {
  hits: Hit[]
  isAtTop?: boolean
}): ReactElement => (
  <ul className="grid">
    {hits.map((hit, index) => (
      <ProductCard key={hit.id} hit={hit} isEager={isAtTop && index < 4} />
    ))}
  </ul>
)

/** `children` are controls below the description. */
export const StoreCard = ({
  store,
  children,
}: PropsWithChildren<{ store: PublicStore }>): ReactElement => (
  <li className="card store">
    <Logo store={store} />
    <div>
      <h3 className="clamp">
        <a href={storeLink(store)}>
          <bdi>{store.name}</bdi>
        </a>
      </h3>
      <Rating {...store} />
      <StoreBadge {...store} />
      {store.description && (
        <p className="clamp muted" dir="auto">
          {store.description}
        </p>
      )}
      {children}
    </div>
  </li>
)

export const StoreGrid = ({ stores }: { stores: PublicStore[] }): ReactElement => (
  <ul className="stores">
    {stores.map((store) => (
      <StoreCard key={store.id} store={store} />
    ))}
  </ul>
)

export function ProcessingTime({ store }: { store?: PublicStore | null }): ReactElement | null {
  const { t } = useShop()
  if (!store) return null
  const count = store.processing_days ?? USUAL_PROCESSING_DAYS
  return (
    <span className="with-icon">
      <Icon name="parcel" />
      {count ? t("store.shipsIn", { count }) : t("store.shipsToday")}
    </span>
  )
}

export function ReturnPolicy({ store }: { store?: PublicStore | null }): ReactElement | null {
  const { t, marketplace } = useShop()
  if (!store?.return_policy && !(marketplace.returns && settings().shop)) return null
  return (
    <details className="folded">
      <summary>{t("store.policy")}</summary>
      {store?.return_policy ? (
        <Prose text={store.return_policy} />
      ) : (
        <p>
          <a href="/pages/returns">{t("store.commonPolicy")}</a>
        </p>
      )}
    </details>
  )
}

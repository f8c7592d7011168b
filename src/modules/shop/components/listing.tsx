import type { PropsWithChildren, ReactElement } from "react"
import type { FacetValue, SearchResult } from "../../../types/search"
import type { Region } from "../client/records"
import { route } from "../client/store-api"
import { urlWith, param, useShop, type Shop } from "../web/shop"
import type { Word } from "../words"
import { Empty, Notice, Pager } from "./basics"
import { ProductGrid } from "./cards"
import { Field } from "./form"

type Order = Word extends infer Each ? (Each extends `order.${infer Name}` ? Name : never) : never

export interface ListingProps {
  result: SearchResult
  q?: string
  order: Order
  orders: Order[]
  filterCount: number
}

const VISIBLE_FACET_VALUES = 8

function Check({
  name,
  value,
  children,
}: PropsWithChildren<{ name: string; value: string }>): ReactElement {
  return (
    <label className="check">
      <input
        type="checkbox"
        name={name}
        value={value}
        defaultChecked={useShop().url.searchParams.getAll(name).includes(value)}
      />
      {children}
    </label>
  )
}

function Facet({
  name,
  title,
  values,
}: {
  name: string
  title: string
  values: FacetValue[]
}): ReactElement {
  const { t, url, number } = useShop()
  const isShown = ({ id }: FacetValue, index: number): boolean =>
    index < VISIBLE_FACET_VALUES || url.searchParams.getAll(name).includes(id)
  const checks = (facetValues: FacetValue[]): ReactElement[] =>
    facetValues.map(({ id, name: text, count }) => (
      <Check key={id} name={name} value={id}>
        <span className="clamp">{text}</span> <small>{number(count)}</small>
      </Check>
    ))
  const rest = values.filter((value, index) => !isShown(value, index))
  return (
    <fieldset data-part={name} hidden={!values.length}>
      <legend>{title}</legend>
      {checks(values.filter(isShown))}
      {rest.length > 0 && (
        <details className="folded">
          <summary>{t("search.more")}</summary>
          {checks(rest)}
        </details>
      )}
    </fieldset>
  )
}

const unfiltered = (shop: Shop, q?: string): string => shop.url.pathname + (q ? route`?q=${q}` : "")

function Filters({ result: { facets }, q, filterCount }: ListingProps): ReactElement {
  const shop = useShop()
  const { t, currency } = shop
  const order = param(shop, "order")
  const amount = { type: "number", min: 0, step: "any", inputMode: "decimal" } as const
  return (
    <details className="filters">
      <summary className="button quiet">
        <span data-part="count">
          {t("search.filters")}
          {filterCount > 0 && ` (${filterCount})`}
        </span>
      </summary>
      {/* Without autoComplete="off", the browser restores filters that the results do not have. */}
      <form action={shop.url.pathname} autoComplete="off" data-tidy>
        {q && <input type="hidden" name="q" value={q} />}
        {order && <input type="hidden" name="order" value={order} />}
        <Facet name="category_id" title={t("search.categories")} values={facets.categories} />
        <Facet name="store_id" title={t("search.stores")} values={facets.stores} />
        <fieldset>
          <legend>{t("search.price", { currency: currency.toUpperCase() })}</legend>
          <div className="fields">
            <Field
              name="price_min"
              label={t("search.from")}
              isHalf
              defaultValue={param(shop, "price_min")}
              input={amount}
            />
            <Field
              name="price_max"
              label={t("search.to")}
              isHalf
              defaultValue={param(shop, "price_max")}
              input={amount}
            />
          </div>
        </fieldset>
        <fieldset>
          <legend>{t("search.only")}</legend>
          <Check name="in_stock" value="true">
            {t("search.inStock")}
          </Check>
          {shop.has("reviewService") && (
            <Check name="rating_min" value="4">
              {t("search.wellRated")}
            </Check>
          )}
        </fieldset>
        <Facet name="tags" title={t("search.tags")} values={facets.tags} />
        <div className="row apply">
          <button className="button dark">{t("search.apply")}</button>
          <span data-part="clear">
            {filterCount > 0 && <a href={unfiltered(shop, q)}>{t("search.clear")}</a>}
          </span>
        </div>
      </form>
    </details>
  )
}

/**
 * A region's `includes_tax` applies only to prices that are set for that region, and not to the
 * prices of its currency.
 */
const taxNoteOf = ({ currency, includes_tax }: Region): Word =>
  currency?.includes_tax ? "tax.included" : includes_tax ? "tax.varies" : "tax.added"

/** When a filter changes, the browser script replaces each element that has `data-part`. */
export function Listing(props: ListingProps): ReactElement {
  const shop = useShop()
  const { t, region } = shop
  const { result, q, order, orders, filterCount } = props
  const { hits, count, limit, corrected_query: corrected } = result
  return (
    <div className="listing">
      <Filters {...props} />
      <details className="sort" data-part="sort">
        <summary className="button quiet">
          {t("search.sort", { order: t(`order.${order}`) })}
        </summary>
        <div className="menu">
          {orders.map((each) => (
            <a
              key={each}
              href={urlWith(shop, { order: each, page: undefined })}
              aria-current={each === order || undefined}
            >
              {t(`order.${each}`)}
            </a>
          ))}
        </div>
      </details>
      <div className="tally" data-part="tally">
        <h2>{t("search.count", { count })}</h2>
        {region && region.tax_rate > 0 && (
          <span className="muted">
            {t(taxNoteOf(region), {
              rate: shop.percent(region.tax_rate),
            })}
          </span>
        )}
      </div>
      <p className="hidden" role="status" />
      <div className="results" data-part="results">
        {q && corrected && (
          <Notice kind="warning">{t("search.corrected", { query: q, corrected })}</Notice>
        )}
        {q && result.is_partial_match && (
          <Notice kind="warning">{t("search.partial", { query: q })}</Notice>
        )}
        {hits.length ? (
          <ProductGrid hits={hits} isAtTop />
        ) : (
          <Empty icon="search" title={t("search.none")}>
            {(q || filterCount > 0) && <p>{t("search.noneHint")}</p>}
            <a className="button quiet" href={filterCount ? unfiltered(shop, q) : "/search"}>
              {t(filterCount ? "search.clear" : "nav.all")}
            </a>
          </Empty>
        )}
        <Pager count={count} limit={limit} />
      </div>
    </div>
  )
}

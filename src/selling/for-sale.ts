// The rules for which products shoppers may see, and which stores take orders. A store that is away
// is still shown.

type Time = Date | string | null

export const isPublished = (product: { status: string; deleted_at?: Time }): boolean =>
  product.status === "published" && !product.deleted_at

export const isPublishedSql = (product: string): string =>
  `(${product}.status = 'published' AND ${product}.deleted_at IS NULL)`

export const isOpen = (store: { status: string }): boolean => store.status === "active"

export const isOpenSql = (store: string): string => `${store}.status = 'active'`

export const isAway = ({ away_until }: { away_until?: Time }, now: Date): boolean =>
  Boolean(away_until && new Date(away_until) > now)

export const isAwaySql = (store: string): string => `coalesce(${store}.away_until > now(), false)`

/**
 * Returns an SQL condition: the store whose id is in this column is open. NULL stands for the
 * marketplace itself.
 */
export const storeIsOpenSql = (idColumn: string): string => `
  (${idColumn} IS NULL
    OR EXISTS (SELECT 1 FROM store seller WHERE seller.id = ${idColumn} AND ${isOpenSql("seller")}))`

/**
 * Returns an SQL condition: shoppers may see the row `product`, because it is published and its
 * store is open.
 */
export const isForSaleSql = (product: string): string =>
  `(${isPublishedSql(product)} AND ${storeIsOpenSql(`${product}.store_id`)})`

/** The same as `isForSaleSql`, for the product whose id is in this column. */
export const productIsForSaleSql = (idColumn: string): string =>
  `EXISTS (SELECT 1 FROM product sold WHERE sold.id = ${idColumn} AND ${isForSaleSql("sold")})`

/**
 * Returns an SQL condition: shoppers' lists have the collection whose id is in this column. They
 * leave out a collection that has products of which none is for sale.
 */
export const collectionIsListedSql = (idColumn: string): string => `
  (EXISTS (SELECT 1 FROM product member WHERE member.collection_id = ${idColumn} AND ${isForSaleSql("member")})
    OR NOT EXISTS (SELECT 1 FROM product member WHERE member.collection_id = ${idColumn} AND member.deleted_at IS NULL))`

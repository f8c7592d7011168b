/** An SQL condition: the store in this column is active, or is the marketplace itself. */
export const storeIsOpen = (idColumn: string): string => `
  (${idColumn} IS NULL
    OR EXISTS (SELECT 1 FROM store seller WHERE seller.id = ${idColumn} AND seller.status = 'active'))`

/** An SQL condition: shoppers may see and buy the product whose id is in this column. */
export const productIsForSale = (idColumn: string): string => `
  EXISTS (
    SELECT 1 FROM product sold
    WHERE sold.id = ${idColumn} AND sold.status = 'published' AND sold.deleted_at IS NULL
      AND ${storeIsOpen("sold.store_id")})`

/** An SQL condition: shoppers may see and buy the product whose id is in this column. */
export const productIsForSale = (idColumn: string): string => `
  EXISTS (
    SELECT 1 FROM product sold LEFT JOIN store seller ON seller.id = sold.store_id
    WHERE sold.id = ${idColumn} AND sold.status = 'published' AND sold.deleted_at IS NULL
      AND (sold.store_id IS NULL OR seller.status = 'active'))`

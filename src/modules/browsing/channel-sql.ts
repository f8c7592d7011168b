/** SQL for whether the row `product` is in one of the sales channels with these ids. */
export const inChannels = (ids: string): string => `
  EXISTS (SELECT 1 FROM product_sales_channel link JOIN sales_channel channel ON channel.id = sales_channel_id
    WHERE product_id = product.id AND channel.id = ANY(${ids}) AND channel.deleted_at IS NULL)`

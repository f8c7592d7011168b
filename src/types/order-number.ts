/** The numbers of an order. Only a store order has a `purchase_display_id`. */
export interface OrderNumbers {
  display_id: number
  purchase_display_id?: number | null
}

/** The number that people read and say. It is the purchase's, because the shopper knows no other. */
export const orderNumberOf = ({ display_id, purchase_display_id }: OrderNumbers): number =>
  purchase_display_id ?? display_id

/** The SQL for `orderNumberOf`, in a statement that reads the table `order` once. */
export const ORDER_NUMBER_SQL = "coalesce(purchase_display_id, display_id)"

export interface InvoiceLine {
  /** The id of the order's line or shipping method. */
  id: string
  name: string
  /** Null for shipping, and for a part of a line's price. */
  quantity: number | null
  /** The tax rate, in percent. */
  rate: number
  /** The amount including tax. On a credit note, both `total` and `tax` are negative. */
  total: number
  tax: number
}

/** A snapshot of everything that is printed, taken on the day of issue. */
export interface InvoiceContent {
  seller: string
  buyer: string
  order_number: number
  /** The days are in the store's time zone. Without `issued_on`, the day of issue is in UTC. */
  ordered_on: string
  issued_on?: string
  /** The order's language. A document without one is in English. */
  locale?: string
  currency_code: string
  /** The invoice that this document corrects. */
  corrects: string | null
  lines: InvoiceLine[]
  /** The part of the total that gift cards paid. Only an order's first invoice has this field. */
  gift_card_total?: number
}

export interface InvoiceSummary {
  id: string
  created_at: string
  order_id: string
  kind: "invoice" | "credit_note"
  /** The document's number, such as INV-000012. */
  reference: string
  total: number
  currency_code: string
}

export interface InvoiceLine {
  /** That of the order's line or shipping method. */
  id: string
  name: string
  /** Null for shipping, and for a part of a line's price. */
  quantity: number | null
  /** In percent. */
  rate: number
  /** With its tax. Both are below zero on a credit note. */
  total: number
  tax: number
}

/** All that is printed, as it was on the day of issue. */
export interface InvoiceContent {
  seller: string
  buyer: string
  order_number: number
  ordered_on: string
  currency_code: string
  /** The invoice that it corrects. */
  corrects: string | null
  lines: InvoiceLine[]
  /** What gift cards paid of it. Only on an order's first invoice. */
  gift_card_total?: number
}

export interface InvoiceSummary {
  id: string
  created_at: string
  order_id: string
  kind: "invoice" | "credit_note"
  /** Such as INV-000012. */
  reference: string
  total: number
  currency_code: string
}

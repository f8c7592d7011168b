import type { FindConfig, Order } from "@medusajs/medusa"
import type { Cell } from "../../../platform/csv/write"
import { Uses } from "../../../platform/uses"
import type OrderService from "../../orders/services/order"
import { ExportStrategy } from "./support/export-strategy"

/** Medusa's columns. Amounts are in minor units. */
const COLUMNS: Record<string, (order: Order) => Cell> = {
  Order_ID: (order) => order.id,
  Display_ID: (order) => order.display_id,
  "Order status": (order) => order.status,
  Date: (order) => order.created_at.toUTCString(),
  "Customer First name": (order) => order.customer?.first_name,
  "Customer Last name": (order) => order.customer?.last_name,
  "Customer Email": (order) => order.email,
  "Customer ID": (order) => order.customer_id,
  "Shipping Address 1": (order) => order.shipping_address?.address_1,
  "Shipping Address 2": (order) => order.shipping_address?.address_2,
  "Shipping Country Code": (order) => order.shipping_address?.country_code,
  "Shipping City": (order) => order.shipping_address?.city,
  "Shipping Postal Code": (order) => order.shipping_address?.postal_code,
  "Shipping Region ID": (order) => order.region_id,
  "Fulfillment Status": (order) => order.fulfillment_status,
  "Payment Status": (order) => order.payment_status,
  Subtotal: (order) => order.subtotal,
  "Shipping Total": (order) => order.shipping_total,
  "Discount Total": (order) => order.discount_total,
  "Gift Card Total": (order) => order.gift_card_total,
  "Refunded Total": (order) => order.refunded_total + (order.left_out_total ?? 0),
  "Tax Total": (order) => order.tax_total,
  Total: (order) => order.total,
  "Currency Code": (order) => order.currency_code,
  "Sales channel name": (order) => order.sales_channel?.name,
  "Sales channel description": (order) => order.sales_channel?.description,
}

/**
 * Replaces Medusa's order export, which writes shoppers' text unescaped, including formulas and
 * semicolons.
 */
export default class OrderExportStrategy extends ExportStrategy<Order> {
  static override identifier = "order-export-strategy"
  static override batchType = "order-export"
  @Uses() protected readonly orderService!: OrderService

  protected readonly noun = "order"

  async processJob(id: string): Promise<void> {
    const rows = (await this.records(id)).map((order) =>
      Object.values(COLUMNS).map((cell) => cell(order)),
    )
    await this.writeFile(id, "order-export", [Object.keys(COLUMNS), ...rows])
  }

  protected list(selector: object, config: FindConfig<Order>): Promise<[Order[], number]> {
    return this.orderService.listAndCount(selector, {
      ...config,
      relations: ["customer", "shipping_address", "sales_channel"],
    })
  }
}

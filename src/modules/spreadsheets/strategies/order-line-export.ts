import type { FindConfig, LineItem, Order } from "@medusajs/medusa"
import { toDecimal } from "../../../platform/amounts/currencies"
import type { Cell } from "../../../platform/csv/write"
import { Uses } from "../../../platform/uses"
import { orderNumberOf } from "../../../types/order-number"
import type OrderService from "../../orders/services/order"
import { ExportStrategy } from "./support/export-strategy"

const RELATIONS = ["shipping_address", "items.variant", "store"]

const ADDRESS = {
  "First Name": "first_name",
  "Last Name": "last_name",
  Company: "company",
  "Address 1": "address_1",
  "Address 2": "address_2",
  "Postal Code": "postal_code",
  City: "city",
  Province: "province",
  "Country Code": "country_code",
  Phone: "phone",
} as const

type Column = (order: Order, line: LineItem) => Cell

const money =
  (amountOf: (order: Order, line: LineItem) => number | null | undefined): Column =>
  (order, line) => ({ decimal: toDecimal(amountOf(order, line) ?? 0, order.currency_code) })

/** Shows an order's amount only on its first line, so that the column can be summed. */
const onFirstLine =
  (column: Column): Column =>
  (order, line) =>
    line === order.items[0] ? column(order, line) : null

const COLUMNS: Record<string, Column> = {
  Order: (order) => order.display_id,
  "Shopper's Order": orderNumberOf,
  "Order Id": (order) => order.id,
  Date: (order) => order.created_at,
  Store: (order) => order.store?.name,
  Status: (order) => order.status,
  "Payment Status": (order) => order.payment_status,
  Product: (_, line) => line.title,
  Variant: (_, line) => line.description,
  SKU: (_, line) => ({ code: line.variant_sku ?? line.variant?.sku ?? "" }),
  Quantity: (_, line) => line.quantity,
  Shipped: (_, line) => line.shipped_quantity ?? 0,
  Returned: (_, line) => line.returned_quantity ?? 0,
  Currency: (order) => order.currency_code.toUpperCase(),
  "Unit Price": money((_, line) => line.unit_price),
  "Line Discount": money((_, line) => line.discount_total),
  "Line Tax": money((_, line) => line.tax_total),
  "Line Total": money((_, line) => line.total),
  "Order Shipping": onFirstLine(money((order) => order.shipping_total)),
  "Order Total": onFirstLine(money((order) => order.total)),
  "Order Refunded": onFirstLine(
    money((order) => order.refunded_total + (order.left_out_total ?? 0)),
  ),
  Email: (order) => order.email,
  ...Object.fromEntries(
    Object.entries(ADDRESS).map(([heading, field]): [string, Column] => [
      heading,
      (order) => ({ code: order.shipping_address?.[field] ?? "" }),
    ]),
  ),
}

/**
 * Exports one row for each line, with amounts in major units. A purchase is exported as its store
 * orders.
 */
export default class OrderLineExportStrategy extends ExportStrategy<Order[]> {
  static override identifier = "order-line-export-strategy"
  static override batchType = "order-line-export"

  @Uses() protected readonly orderService!: OrderService

  protected readonly noun = "order"

  async processJob(id: string): Promise<void> {
    const orders = (await this.records(id)).flat()
    const rows = orders.flatMap((order) =>
      order.items.map((line) => Object.values(COLUMNS).map((cell) => cell(order, line))),
    )
    await this.writeFile(id, "order-lines", [Object.keys(COLUMNS), ...rows])
  }

  protected async list(
    selector: object,
    config: FindConfig<Order[]>,
  ): Promise<[Order[][], number]> {
    const { skip, take, order } = config
    const [orders, count] = await this.orderService.listAndCount(selector, {
      skip,
      take,
      order,
      relations: RELATIONS,
    })
    const parent_order_id = orders.filter(({ store_id }) => !store_id).map(({ id }) => id)
    const parts = parent_order_id.length
      ? await this.orderService.list(
          { parent_order_id },
          { relations: RELATIONS, order: { display_id: "ASC" } },
        )
      : []
    const partsOf = ({ id }: Order): Order[] => parts.filter((part) => part.parent_order_id === id)
    return [orders.map((each) => (partsOf(each).length ? partsOf(each) : [each])), count]
  }
}

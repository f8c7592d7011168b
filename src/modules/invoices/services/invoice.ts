import type { Order } from "@medusajs/medusa"
import { In } from "typeorm"
import { asSystem } from "../../../access/actor"
import { scoped } from "../../../access/scope"
import { sumOf } from "../../../platform/amounts/allocate"
import { newId } from "../../../platform/database/ids"
import { findRecords } from "../../../platform/database/records/direct-repository"
import { insertRecords } from "../../../platform/database/records/write"
import { recordNotFound } from "../../../platform/database/refusals"
import { idOf } from "../../../platform/database/selectors"
import { withWriteLimits } from "../../../platform/fairness/request-budget"
import { calendarIn } from "../../../platform/language/calendar"
import { formats } from "../../../platform/language/formats"
import { legalText } from "../../../platform/language/legal-text"
import { linesOfText } from "../../../platform/language/lines"
import { inLocale } from "../../../platform/locale"
import { unfinishedKeys } from "../../../platform/outbox/jobs"
import { Uses } from "../../../platform/uses"
import type StoreService from "../../../services/store"
import { BaseService } from "../../../services/support/base-service"
import { localeOfOrder } from "../../../services/support/recipients"
import type { InvoiceLine } from "../../../types/invoices"
import { orderNumberOf } from "../../../types/order-number"
import { Settlement } from "../../orders/models/settlement"
import { isCaptured } from "../../orders/after-sale/roll-up"
import type OrderService from "../../orders/services/order"
import type PurchaseService from "../../orders/services/purchase"
import { translatedCopy } from "../../translations/translate"
import { referenceOf } from "../document"
import { corrections, remainingLines, soldLines } from "../lines"
import { Invoice } from "../models/invoice"
import { issueInvoices } from "../outbox"
import { refusal } from "../refusals"

const SYSTEM_REASON = "staff only read invoices"

const NEXT_NUMBER_SQL =
  "SELECT coalesce(max(number), 0) + 1 AS number FROM invoice WHERE store_id = $1 AND kind = $2"
const RELATIONS = [
  "billing_address",
  "refunds",
  "shipping_address",
  "shipping_methods.shipping_option",
  "store",
  "swaps.additional_items",
  "swaps.shipping_methods.shipping_option",
]

/**
 * Issues invoices and credit notes. Numbering takes a lock on the store, which a purchase from
 * several stores must not wait for. So a payment only enqueues a job, and the documents are issued
 * in their own transaction: by that job, or before they are read.
 */
export default class InvoiceService extends BaseService {
  @Uses() protected readonly orderService!: OrderService
  @Uses() protected readonly purchaseService!: PurchaseService
  @Uses() protected readonly storeService!: StoreService

  /** Lists the documents of an order, or of a purchase's store orders, oldest first. */
  async listOf(orderId: string): Promise<Invoice[]> {
    await this.purchaseService.placeOf(orderId)
    const orders = await this.activeManager_.find<Order>("Order", {
      select: ["id"],
      where: [{ id: orderId }, { parent_order_id: orderId }],
    })
    const ids = orders.map(idOf)
    const due = await asSystem(SYSTEM_REASON, () =>
      unfinishedKeys(this.activeManager_, issueInvoices.name, ids),
    )
    return withWriteLimits(async () => {
      for (const id of due) await this.issueDue(id)
      return this.activeManager_.find(Invoice, {
        where: { order_id: In(ids) },
        order: { created_at: "ASC" },
      })
    })
  }

  /** Returns an order's invoice, and issues it first if needed, even if the order is unpaid. */
  async issueFor(orderId: string): Promise<Invoice> {
    const { kind, isSample } = await this.purchaseService.placeOf(orderId)
    if (kind === "purchase") throw refusal("invoice_per_store_order")
    if (!isSample) await withWriteLimits(() => this.issueDue(orderId, { isAsked: true }))
    const [invoice] = await this.listOf(orderId)
    if (!invoice) throw refusal(isSample ? "invoice_of_sample_order" : "invoice_of_canceled_order")
    return invoice
  }

  async retrieve(id: string): Promise<Invoice> {
    const invoice = await withWriteLimits(() =>
      this.activeManager_.findOneBy(Invoice, scoped({ id })),
    )
    if (!invoice) throw recordNotFound("invoice", id)
    return invoice
  }

  /**
   * Issues the documents that are needed for an order's invoices and credit notes to add up to its
   * current amounts. An unpaid order gets its first invoice only if `isAsked` is set.
   */
  issueDue(order_id: string, { isAsked = false } = {}): Promise<void> {
    return asSystem(SYSTEM_REASON, () =>
      this.atomicPhase_(async (manager) => {
        const { store_id, parent_order_id } = await this.orderService.retrieve(order_id, {
          select: ["id", "store_id", "parent_order_id"],
        })
        await this.purchaseService.ensureSettled(parent_order_id ?? order_id)
        const seller = store_id ?? (await this.storeService.retrieveDefault()).id
        await manager.query("SELECT pg_advisory_xact_lock(hashtext($1))", [`invoices:${seller}`])

        const order = await this.orderService.retrieveWithStoredTotals(order_id, RELATIONS)
        const locale = localeOfOrder(order)
        const asSold = await translatedCopy(manager, locale, order)
        await inLocale(locale, () => this.issueMissing(asSold, isAsked))
      }),
    )
  }

  private async issueMissing(order: Order, isAsked: boolean): Promise<void> {
    const manager = this.activeManager_
    const earlier = await findRecords(manager.getRepository(Invoice), {
      where: { order_id: order.id },
      order: { created_at: "ASC" },
    })
    const settlements = await findRecords(manager.getRepository(Settlement), {
      where: { order_id: order.id },
    })
    if (!earlier.length) {
      const wasPaid = isCaptured(order.payment_status) || order.refunds.length > 0
      if (!wasPaid && (!isAsked || order.status === "canceled")) return
      earlier.push(await this.issue(order, soldLines(order, settlements)))
    }
    const due = corrections(
      remainingLines(order, settlements),
      earlier.flatMap(({ content }) => content.lines),
    )
    for (const lines of due) await this.issue(order, lines, earlier[0])
  }

  private async issue(order: Order, lines: InvoiceLine[], original?: Invoice): Promise<Invoice> {
    const invoices = this.activeManager_.getRepository(Invoice)
    const kind = sumOf(lines, ({ total }) => total) < 0 ? "credit_note" : "invoice"
    const store = order.store ?? (await this.storeService.retrieveDefault())
    const address = order.billing_address?.address_1
      ? order.billing_address
      : order.shipping_address
    const [{ number }] = await this.activeManager_.query(NEXT_NUMBER_SQL, [store.id, kind])
    const calendar = calendarIn(store.time_zone)
    const invoice = invoices.create({
      id: newId("inv"),
      store_id: store.id,
      order_id: order.id,
      kind,
      number,
      content: {
        seller: legalText(store),
        buyer: linesOfText(formats.address(address), order.email),
        order_number: orderNumberOf(order),
        ordered_on: calendar.dayOf(order.created_at),
        issued_on: calendar.today(),
        locale: localeOfOrder(order),
        currency_code: order.currency_code,
        corrects: original ? referenceOf(original) : null,
        gift_card_total: original ? undefined : order.gift_card_total,
        lines,
      },
    })
    await insertRecords(invoices, [invoice])
    await this.emit("invoice.issued", { id: invoice.id })
    return invoice
  }
}

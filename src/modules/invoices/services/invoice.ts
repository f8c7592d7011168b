import { type Order, type OrderService } from "@medusajs/medusa"
import { In } from "typeorm"
import { asSystem } from "../../../access/actor"
import { scoped } from "../../../access/scope"
import { sumOf } from "../../../platform/amounts/allocate"
import { Gathered } from "../../../platform/database/gathered"
import { newId } from "../../../platform/database/ids"
import { insertLater } from "../../../platform/database/records/write"
import { idOf } from "../../../platform/database/selectors"
import { sendLater } from "../../../platform/database/transactions"
import { notAllowed, notFound } from "../../../platform/errors"
import { readingWhole } from "../../../platform/fairness/visit"
import { Uses } from "../../../platform/uses"
import type StoreService from "../../../services/store"
import { BaseService } from "../../../services/support/base-service"
import type { InvoiceLine } from "../../../types/invoices"
import { addressText, legalText, linesOfText } from "../../../types/wording"
import { Settlement } from "../../orders/models/settlement"
import { isCaptured } from "../../orders/roll-up"
import type PurchaseService from "../../orders/services/purchase"
import { referenceOf } from "../document"
import { corrections, remainingLines, soldLines } from "../lines"
import { Invoice } from "../models/invoice"

const ISSUING = "staff only read invoices"

const dues = new Gathered("invoice_due", ["order_id"], (write) => asSystem(ISSUING, write))

const NEXT_NUMBER =
  "SELECT coalesce(max(number), 0) + 1 AS number FROM invoice WHERE store_id = $1 AND kind = $2"
const RELATIONS = [
  "billing_address",
  "shipping_address",
  "shipping_methods.shipping_option",
  "store",
  "swaps.additional_items",
  "swaps.shipping_methods.shipping_option",
]

/**
 * A payment only notes that something is due. Numbering takes a store's lock, which a purchase from
 * several stores must not wait for, so it follows in a transaction of its own, and before any read.
 */
export default class InvoiceService extends BaseService {
  @Uses() protected readonly orderService!: OrderService
  @Uses() protected readonly purchaseService!: PurchaseService
  @Uses() protected readonly storeService!: StoreService

  markDue(orderId: string): Promise<void> {
    return dues.add(this.activeManager_, [{ order_id: orderId }])
  }

  /** Returns whether anything was due. One that fails goes to the back. */
  async workNext(): Promise<boolean> {
    const [due] = await this.activeManager_.query(
      "SELECT id, order_id FROM invoice_due ORDER BY id LIMIT 1",
    )
    if (!due) return false
    try {
      await this.catchUp(due.order_id)
      return true
    } catch (error) {
      await this.activeManager_.query("UPDATE invoice_due SET id = DEFAULT WHERE id = $1", [due.id])
      throw error
    }
  }

  /** Those of an order, or of a purchase's store orders, the oldest first. */
  async listOf(orderId: string): Promise<Invoice[]> {
    await this.purchaseService.placeOf(orderId)
    const orders = await this.activeManager_.find<Order>("Order", {
      select: ["id"],
      where: [{ id: orderId }, { parent_order_id: orderId }],
    })
    const ids = orders.map(idOf)
    const due: { order_id: string }[] = await asSystem(ISSUING, () =>
      this.activeManager_.query(
        "SELECT DISTINCT order_id FROM invoice_due WHERE order_id = ANY($1)",
        [ids],
      ),
    )
    return readingWhole(async () => {
      for (const { order_id } of due) await this.catchUp(order_id)
      return this.activeManager_.find(Invoice, {
        where: { order_id: In(ids) },
        order: { created_at: "ASC" },
      })
    })
  }

  /** An order's invoice. One that has not been paid yet gets it by this. */
  async issueFor(orderId: string): Promise<Invoice> {
    const { kind, isSample } = await this.purchaseService.placeOf(orderId)
    if (kind === "purchase")
      throw notAllowed("Each store order of this purchase has its own invoice")
    if (!isSample) await readingWhole(() => this.catchUp(orderId, { isAsked: true }))
    const [invoice] = await this.listOf(orderId)
    if (!invoice) throw notAllowed(`A ${isSample ? "sample" : "canceled"} order gets no invoice`)
    return invoice
  }

  async retrieve(id: string): Promise<Invoice> {
    const invoice = await readingWhole(() => this.activeManager_.findOneBy(Invoice, scoped({ id })))
    if (!invoice) throw notFound("Invoice", id)
    return invoice
  }

  /** Writes what it takes for an order's documents to add up to what remains of it. */
  private catchUp(order_id: string, { isAsked = false } = {}): Promise<void> {
    return asSystem(ISSUING, () =>
      this.atomicPhase_(async (manager) => {
        const { store_id, parent_order_id } = await this.orderService.retrieve(order_id, {
          select: ["id", "store_id", "parent_order_id"],
        })
        await this.purchaseService.ensureSettled(parent_order_id ?? order_id)
        const seller = store_id ?? (await this.storeService.retrieveDefault()).id
        await sendLater(async () => {
          await manager.query("SELECT pg_advisory_xact_lock(hashtext($1))", [`invoices:${seller}`])
          // Before the reads: a change that they miss has a later row, which stays.
          await manager.query("DELETE FROM invoice_due WHERE order_id = $1", [order_id])
        })

        const order = await this.orderService.retrieveWithTotals(order_id, { relations: RELATIONS })
        const earlier = await manager.find(Invoice, {
          where: { order_id },
          order: { created_at: "ASC" },
        })
        const settlements = await manager.findBy(Settlement, { order_id })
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
      }),
    )
  }

  private async issue(order: Order, lines: InvoiceLine[], first?: Invoice): Promise<Invoice> {
    const invoices = this.activeManager_.getRepository(Invoice)
    const kind = sumOf(lines, ({ total }) => total) < 0 ? "credit_note" : "invoice"
    const store = order.store ?? (await this.storeService.retrieveDefault())
    const address = order.billing_address?.address_1
      ? order.billing_address
      : order.shipping_address
    const [{ number }] = await this.activeManager_.query(NEXT_NUMBER, [store.id, kind])
    const invoice = invoices.create({
      id: newId("inv"),
      store_id: store.id,
      order_id: order.id,
      kind,
      number,
      content: {
        seller: legalText(store),
        buyer: linesOfText(addressText(address), order.email),
        order_number: order.purchase_display_id ?? order.display_id,
        ordered_on: order.created_at.toISOString().slice(0, 10),
        currency_code: order.currency_code,
        corrects: first ? referenceOf(first) : null,
        gift_card_total: first ? undefined : order.gift_card_total,
        lines,
      },
    })
    await insertLater(invoices, [invoice])
    await this.emit("invoice.issued", { id: invoice.id })
    return invoice
  }
}

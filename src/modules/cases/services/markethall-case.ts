import { In, IsNull } from "typeorm"
import { actingStoreId, asSystem } from "../../../access/actor"
import { contextOfService } from "../../../platform/context"
import { newId } from "../../../platform/database/ids"
import { findPage } from "../../../platform/database/pages"
import { idOf } from "../../../platform/database/selectors"
import { defineEnglishTexts } from "../../../platform/english-texts"
import { Uses } from "../../../platform/uses"
import { BaseService } from "../../../services/support/base-service"
import type { Case, CaseDetails, CaseStatus, OpenableCase } from "../../../types/cases"
import { currentAuthor } from "../../messages/author"
import type MessageService from "../../messages/services/message"
import type { NewMessage } from "../../messages/services/message"
import { cancelableUnitsOf, isGoneWith } from "../../orders/after-sale/canceled-units"
import { disputedPurchases } from "../../orders/after-sale/disputes"
import { tenderFor } from "../../orders/after-sale/paybacks"
import { hasBeenCaptured, type Part } from "../../orders/after-sale/purchases"
import type { Units } from "../../orders/after-sale/returns"
import type OrderService from "../../orders/services/order"
import type PurchaseService from "../../orders/services/purchase"
import type PurchaseRefundService from "../../orders/services/purchase-refund"
import { worthLeft } from "../../orders/settlement/settlement"
import { ESCALATES_AT, readCases } from "../case-sql"
import { caseFactsOf, obstacleTo } from "../eligibility"
import { MarkethallCase } from "../models/markethall-case"
import { refusal } from "../refusals"

export interface CaseSearch {
  status?: CaseStatus | CaseStatus[]
  store_id?: string
  order_id?: string
  limit: number
  offset: number
}

const t = defineEnglishTexts("notice", { "refund.case": "The marketplace decided a case" })

const SYSTEM_REASON = "staff only read cases"

/**
 * A shopper's complaint about a store order, from its opening to its end. A case changes only under
 * its purchase's lock, as the purchase's money does.
 */
export default class MarkethallCaseService extends BaseService {
  @Uses() protected readonly messageService!: MessageService
  @Uses() protected readonly orderService!: OrderService
  @Uses() protected readonly purchaseRefundService!: PurchaseRefundService
  @Uses() protected readonly purchaseService!: PurchaseService

  /** Lists first the cases that have not ended, the oldest first. */
  async listAndCount({
    status,
    store_id,
    order_id,
    ...page
  }: CaseSearch): Promise<[Case[], number]> {
    const { ids, count } = await findPage(this.activeManager_, "markethall_case", {
      where: `($1::text[] IS NULL OR status = ANY($1)) AND ($2::text IS NULL OR store_id = $2)
        AND ($3::text IS NULL OR order_id = $3 OR order_id IN (SELECT id FROM "order" WHERE parent_order_id = $3))`,
      order: "ended_at DESC NULLS FIRST, created_at, id",
      values: [status && [status].flat(), actingStoreId() ?? store_id, order_id],
      ...page,
    })
    return [await readCases(this.activeManager_, ids), count]
  }

  /** A purchase's cases, and the store orders about which its shopper can open one. */
  async listOfPurchase(orderId: string): Promise<{ cases: Case[]; openable: OpenableCase[] }> {
    const manager = this.activeManager_
    await this.purchaseService.ensureSettled(
      (await this.purchaseService.placeOf(orderId)).purchaseId,
    )
    const orderIds = (await this.messageService.storeOrdersOf(orderId)).map(idOf)
    const cases = await manager.find(MarkethallCase, {
      where: { order_id: In(orderIds) },
      order: { created_at: "ASC" },
    })
    const openable = (await caseFactsOf(manager, orderIds))
      .filter((facts) => !obstacleTo(facts))
      .map(({ order_id, until }) => ({ order_id, until: until?.toISOString() ?? null }))
    return { cases: await readCases(manager, cases.map(idOf)), openable }
  }

  /** With `orderId`, the case must be about that purchase. */
  async retrieve(id: string, orderId?: string): Promise<Case> {
    const [found] = await readCases(this.activeManager_, [id])
    const parts = orderId ? await this.messageService.storeOrdersOf(orderId) : undefined
    if (!found || parts?.every((part) => part.id !== found.order_id))
      throw refusal("case_not_found")
    return found
  }

  async retrieveDetails(id: string): Promise<CaseDetails> {
    const found = await this.retrieve(id)
    const { purchaseId } = await this.purchaseService.placeOf(found.order_id)
    const order = await this.purchaseService.loadPart(found.order_id)
    const is_paid = await this.purchaseService.withPurchase(purchaseId, async (purchase) =>
      hasBeenCaptured(purchase),
    )
    const filter = { which: "open" as const, among: [purchaseId] }
    const is_disputed = (await disputedPurchases(contextOfService(this), filter)).includes(
      purchaseId,
    )
    const canGiveBack = is_paid || (await this.unitsIfUnsent(order)).length > 0
    return {
      ...found,
      refundable: canGiveBack ? worthLeft(order.settlements) : 0,
      is_paid,
      is_disputed,
    }
  }

  /** The text and the photos also join the order's messages, in which the case is discussed. */
  open(orderId: string, { reason, ...message }: NewMessage & Pick<Case, "reason">): Promise<Case> {
    return this.atomicPhase_(async (manager) => {
      const { id: order_id, store_id } = await this.messageService.storeOrderOf(
        orderId,
        message.store_order_id,
      )
      return this.purchaseService.change(order_id, async () => {
        const [facts] = await caseFactsOf(manager, [order_id])
        const obstacle = obstacleTo(facts)
        if (obstacle) throw obstacle
        await this.messageService.record(orderId, message)

        const id = newId("case")
        const isOwnGoods =
          !store_id || (await manager.existsBy("Store", { id: store_id, is_default: true }))
        const isEscalated = isOwnGoods || facts.earlier.length > 0
        await manager.insert(MarkethallCase, {
          ...{ id, order_id, store_id, reason, text: message.text },
          status: isEscalated ? "escalated" : "open",
          ...(isEscalated && { escalated_at: new Date(), escalated_by: "rule" }),
        })
        await this.emit("case.opened", { id })
        return this.retrieve(id)
      })
    })
  }

  /** Hands a case to the marketplace. Escalating it again changes nothing. */
  escalate(id: string, orderId?: string): Promise<Case> {
    const by = currentAuthor()
    return this.change(id, orderId, async ({ status }) => {
      if (status === "open") await this.markEscalated(id, by)
      else if (status !== "escalated") throw refusal("case_ended")
    })
  }

  /** Only the shopper closes a case. Closing it again changes nothing. */
  close(id: string, orderId: string): Promise<Case> {
    return this.change(id, orderId, async ({ status, ended_at }) => {
      if (!ended_at) await this.end(id, { status: "closed" })
      else if (status !== "closed") throw refusal("case_ended")
    })
  }

  /** The marketplace's decision. The refund is paid in money as far as the order was, and then to gift cards. */
  resolve(
    id: string,
    { refund = 0, note }: { refund?: number; note?: string | null },
  ): Promise<Case> {
    return this.change(id, undefined, async ({ ended_at }, purchaseId) => {
      if (ended_at) throw refusal("case_ended")
      const {
        order_id,
        refundable: left,
        currency_code,
        is_paid,
        is_disputed,
      } = await this.retrieveDetails(id)
      if (refund && is_disputed) throw refusal("case_payment_disputed")
      if (refund > left) throw refusal("case_refund_over_remaining", { left, currency_code })
      const order = await this.purchaseService.loadPart(order_id)
      const { money, card } = tenderFor({ order, worth: refund })
      // The case ends first, because a refund of everything would end it as `refunded`.
      await this.end(id, {
        status: "resolved",
        refund,
        repaid: (is_paid ? money : 0) + card,
        note: note || null,
      })
      if (!refund) return
      const unsent = refund === left ? await this.unitsIfUnsent(order) : []
      if (unsent.length) return void (await this.orderService.cancelUnits(order_id, unsent))
      const cause = { reason: "other", note: t("refund.case") }
      await this.purchaseRefundService.payForGoods(purchaseId, order_id, {
        amount: refund,
        draws: [],
        ...cause,
      })
    })
  }

  /** Ends the case of an order that has nothing left to claim. The caller holds the purchase's lock. */
  endAsRefunded(order_id: string): Promise<void> {
    return asSystem(SYSTEM_REASON, async () => {
      const open = await this.activeManager_.findOneBy(MarkethallCase, {
        order_id,
        ended_at: IsNull(),
      })
      if (open) await this.end(open.id, { status: "refunded" })
    })
  }

  async orderIdsInOpenCases(): Promise<string[]> {
    const open = await this.activeManager_.find(MarkethallCase, {
      select: ["order_id"],
      where: { ended_at: IsNull() },
    })
    return open.map(({ order_id }) => order_id)
  }

  /** Escalates the cases that their stores have left unanswered for too long. */
  async escalateUnanswered(): Promise<void> {
    const due: { id: string }[] = await this.activeManager_.query(
      `SELECT id FROM markethall_case it WHERE ended_at IS NULL AND ${ESCALATES_AT} <= now()`,
    )
    for (const { id } of due) {
      await this.change(id, undefined, async ({ escalates_at }) => {
        if (escalates_at && new Date(escalates_at) <= new Date())
          await this.markEscalated(id, "rule")
      })
    }
  }

  /** All of an order's units if none has been fulfilled, so that giving everything back can cancel the order. */
  private async unitsIfUnsent(order: Part): Promise<Units[]> {
    const units = await cancelableUnitsOf(this.activeManager_, order)
    return order.items.every((line) => isGoneWith(units, line)) ? units : []
  }

  private change(
    id: string,
    orderId: string | undefined,
    work: (current: Case, purchaseId: string) => Promise<void>,
  ): Promise<Case> {
    return this.atomicPhase_(async () => {
      const { order_id } = await this.retrieve(id, orderId)
      await this.purchaseService.change(order_id, async ({ purchaseId }) =>
        work(await this.retrieve(id), purchaseId),
      )
      return this.retrieve(id)
    })
  }

  private async markEscalated(id: string, escalated_by: Case["escalated_by"]): Promise<void> {
    await asSystem(SYSTEM_REASON, () =>
      this.activeManager_.update(MarkethallCase, id, {
        status: "escalated",
        escalated_at: new Date(),
        escalated_by,
      }),
    )
    await this.emit("case.escalated", { id })
  }

  private async end(
    id: string,
    outcome: Partial<Pick<Case, "refund" | "repaid" | "note">> & {
      status: "closed" | "resolved" | "refunded"
    },
  ): Promise<void> {
    await this.activeManager_.update(MarkethallCase, id, { ...outcome, ended_at: new Date() })
    await this.emit(`case.${outcome.status}`, { id })
  }
}

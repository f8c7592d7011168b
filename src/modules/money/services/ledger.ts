import { randomUUID } from "node:crypto"
import { buildQuery, type FindConfig } from "@medusajs/medusa"
import { actingStoreId, actingUser, asSystem } from "../../../access/actor"
import { scoped } from "../../../access/scope"
import { sumOf } from "../../../platform/amounts/allocate"
import { contextOfService } from "../../../platform/context"
import { insertRecords } from "../../../platform/database/records/write"
import { settings } from "../../../platform/settings/settings"
import { Uses } from "../../../platform/uses"
import type StoreService from "../../../services/store"
import { BaseService } from "../../../services/support/base-service"
import type VendorService from "../../../services/vendor"
import type { Balance, Earnings, EntryType, Settlement } from "../../../types/money"
import { tenderOf, type Part } from "../../orders/after-sale/purchases"
import type PurchaseService from "../../orders/services/purchase"
import { currentHolds, type Holds } from "../availability"
import { giftCardAmountsOf, earningsByType } from "../earnings"
import type { LedgerEntry } from "../models/ledger-entry"
import { refusal } from "../refusals"
import type LedgerEntryRepository from "../repositories/ledger-entry"
import type { StoreBalance } from "../repositories/ledger-entry"
import type FundingReviewService from "./funding-review"

type NewEntry = Pick<LedgerEntry, "store_id" | "type" | "amount" | "currency_code" | "cause"> &
  Partial<Pick<LedgerEntry, "order_id" | "payout_id" | "reason">>

export type Adjustment = Pick<NewEntry, "store_id" | "amount" | "currency_code"> & {
  reason: string
}

/**
 * The ledger of what the marketplace owes each store. An entry is written in the transaction of its
 * cause.
 */
export default class LedgerService extends BaseService {
  @Uses() protected readonly fundingReviewService!: FundingReviewService
  @Uses() protected readonly ledgerEntryRepository!: typeof LedgerEntryRepository
  @Uses() protected readonly purchaseService!: PurchaseService
  @Uses() protected readonly storeService!: StoreService
  @Uses() protected readonly vendorService!: VendorService

  async listAndCount(
    selector: object,
    { skip, take, order = {} }: FindConfig<LedgerEntry>,
  ): Promise<[LedgerEntry[], number]> {
    const [field, direction] = Object.entries(order)[0] ?? ["position", "ASC"]
    return this.ledgerEntryRepository
      .createQueryBuilder("entry")
      .leftJoinAndMapOne("entry.order", "Order", "sold", "sold.id = entry.order_id")
      .select(["entry", "sold.id", "sold.display_id", "sold.purchase_display_id"])
      .where(buildQuery(scoped(selector)).where ?? {})
      .orderBy({ [`entry.${field}`]: direction, "entry.position": direction } as Record<
        string,
        "ASC"
      >)
      .offset(skip)
      .limit(take)
      .getManyAndCount()
  }

  /**
   * Resolves the store that a request is about: the one that it names, or else the acting staff's
   * own. Throws if the caller cannot see that store.
   */
  async storeFor(asked?: string | null): Promise<string> {
    const id = asked ?? actingStoreId()
    if (!id) throw refusal("store_id_required")
    return (await this.vendorService.retrieve(id)).id
  }

  async balances(storeId?: string): Promise<Balance[]> {
    const id = await this.storeFor(storeId)
    const balances = await asSystem("a balance depends on the purchases", () =>
      this.balancesByStore(id),
    )
    return balances.map(({ store_id, ...balance }) => balance)
  }

  /** Every store's balances, or one store's. Only a super-admin or the system may call this. */
  async balancesByStore(storeId?: string, holds?: Holds): Promise<StoreBalance[]> {
    return this.ledgerEntryRepository.balances(
      holds ?? (await currentHolds(contextOfService(this))),
      storeId,
    )
  }

  async earningsOf(orderId: string): Promise<{ earnings: Earnings; settlements: Settlement[] }> {
    const { kind, purchaseId, isSample } = await this.purchaseService.placeOf(orderId)
    if (kind === "purchase" || isSample || (kind === "unsplit" && actingStoreId())) {
      throw refusal("earnings_need_store_order")
    }
    await this.purchaseService.ensureSettled(purchaseId)
    const order = await this.purchaseService.loadPart(orderId)
    const { currency_code, settlements, status } = order
    const is_captured = await this.ledgerEntryRepository.existsBy({ order_id: orderId })
    const earnings =
      status === "canceled" && !is_captured ? {} : earningsByType(tenderOf(order), settlements)
    const parts = (Object.entries(earnings) as [EntryType, number][])
      .filter(([, amount]) => amount)
      .map(([type, amount]) => ({ type, amount }))
    const total = sumOf(parts, ({ amount }) => amount)
    const { is_held } = order.share
    return { earnings: { currency_code, is_captured, is_held, parts, total }, settlements }
  }

  /**
   * Refuses a suspended store's refund of an order that has been paid out, since the marketplace
   * would bear the cost.
   */
  async assertMayRefund(orderId: string): Promise<void> {
    if (!actingStoreId() || actingUser()?.store?.status !== "suspended") return
    if (!(await this.ledgerEntryRepository.isPaidOut(settings().payouts.holdDays, orderId))) return
    throw refusal("refund_of_paid_out_order_while_suspended")
  }

  post(entry: NewEntry): Promise<LedgerEntry> {
    return this.ledgerEntryRepository.save(this.ledgerEntryRepository.create(entry))
  }

  /**
   * Writes the ledger entries that a captured order is missing, so calling it twice is harmless. An
   * unsplit order is booked to the default store. `created_at` backdates the entries of an order
   * that is older than the ledger.
   */
  async postOrder(order: Part, causeId?: string, created_at?: Date): Promise<void> {
    const { id: order_id, parent_order_id, currency_code, share } = order
    const earlier = await this.ledgerEntryRepository.findBy({ order_id })
    if (order.status === "canceled" && !share.paid && !earlier.length) return
    const store_id =
      (parent_order_id && order.store_id) || (await this.storeService.retrieveDefault()).id

    const common = { store_id, order_id, currency_code, created_at }
    const cause = causeId ?? `${order_id}:${earlier.length}`
    const earnings = earningsByType(tenderOf(order), order.settlements)
    const byGiftCard = giftCardAmountsOf(tenderOf(order))
    const entries = (Object.entries(earnings) as [EntryType, number][]).flatMap(([type, total]) => {
      const booked = earlier.filter((entry) => entry.type === type)
      const amount = total - sumOf(booked, (entry) => entry.amount)
      const gift_card_amount =
        (byGiftCard[type] ?? 0) - sumOf(booked, (entry) => entry.gift_card_amount)
      return amount ? [{ ...common, cause, type, amount, gift_card_amount }] : []
    })
    await insertRecords(this.ledgerEntryRepository, this.ledgerEntryRepository.create(entries))
    if (parent_order_id) await this.fundingReviewService.review(order)
  }

  /**
   * Adjusts a store's balance. Repeating an adjustment with the same idempotency key returns the
   * first entry.
   */
  adjust(adjustment: Adjustment, key: string = randomUUID()): Promise<LedgerEntry> {
    return this.atomicPhase_(async (manager) => {
      const { store_id, amount, currency_code } = adjustment
      if (!(await manager.existsBy("Currency", { code: currency_code }))) {
        throw refusal("currency_code_invalid")
      }
      await this.lockStore(await this.storeFor(store_id))
      const cause = `adjustment:${key}`
      const existing = await this.ledgerEntryRepository.findOneBy({ store_id, cause })
      if (existing && (existing.amount !== amount || existing.currency_code !== currency_code)) {
        throw refusal("idempotency_key_of_other_adjustment")
      }
      return existing ?? this.post({ ...adjustment, type: "adjustment", cause })
    })
  }

  /**
   * Locks a store's ledger until the transaction ends. Take this lock before reading a balance in
   * order to change it.
   */
  async lockStore(storeId: string): Promise<void> {
    await this.activeManager_.query("SELECT pg_advisory_xact_lock(hashtext($1))", [
      `ledger:${storeId}`,
    ])
  }
}

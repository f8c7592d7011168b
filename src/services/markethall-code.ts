import type { AllocationType, DiscountRuleType } from "@medusajs/medusa"
import type { CreateDiscountInput, UpdateDiscountInput } from "@medusajs/medusa/dist/types/discount"
import { asSystem } from "../access/actor"
import type { Discount } from "../models/discount"
import { recordNotFound } from "../platform/database/refusals"
import { Uses } from "../platform/uses"
import type { Code, CodeSummary, CodeType, ConditionChange } from "../types/codes"
import type DiscountService from "./discount"
import { BaseService } from "./support/base-service"
import { changeCondition, conditionsOf, copyConditions } from "./support/code-conditions"
import { refusal } from "./support/code-refusals"
import { codeSummaries } from "./support/code-summaries"
import { findByName, type NameSearch } from "./support/named-records"

/** A field that is left out stays as it is. */
export interface CodeChange {
  code?: string
  description?: string | null
  type?: CodeType
  value?: number
  allocation?: Code["allocation"]
  region_ids?: string[]
  conditions?: ConditionChange[]
  max_amount?: number | null
  usage_limit?: number | null
  /** Null starts the code now. */
  starts_at?: Date | null
  ends_at?: Date | null
  is_disabled?: boolean
}

export type NewCode = CodeChange & Required<Pick<CodeChange, "code" | "type" | "region_ids">>

/** The fields that a generated code shares with its parent. */
const SHARED_FIELDS = [
  "description",
  "type",
  "value",
  "allocation",
  "region_ids",
  "conditions",
] as const

const USES_SQL = `
  SELECT (SELECT count(*)::int FROM discount WHERE parent_discount_id = $1 AND deleted_at IS NULL) AS generated_count,
    EXISTS (SELECT 1 FROM order_discounts JOIN discount ON discount.id = discount_id WHERE rule_id = $2) AS is_on_orders`

/** Checks only what a change touches, so that a code with unusual stored terms can still be edited. */
function checkOffer(change: CodeChange, before?: Code): void {
  const { type = before?.type, region_ids = before?.region_ids ?? [] } = change
  const isNewType = type !== before?.type
  if (isNewType && before?.is_on_orders) throw refusal("code_type_in_use", { field: "type" })
  if (isNewType || change.value !== undefined) {
    // A percentage is never read as an amount, nor an amount as a percentage.
    const { value = 0 } = change
    if (type === "percentage" && (value < 1 || value > 100))
      throw refusal("code_percentage_out_of_range", { field: "value" })
    if (type === "fixed" && value < 1) throw refusal("code_needs_amount", { field: "value" })
  }
  if (type === "fixed" && (isNewType || change.region_ids) && region_ids.length !== 1)
    throw refusal("code_amount_needs_one_market")
}

/** Reads and saves one of Medusa's discounts whole, with its rule, markets and conditions. */
export default class MarkethallCodeService extends BaseService {
  @Uses() protected readonly discountService!: DiscountService

  async listAndCount(search: NameSearch): Promise<[CodeSummary[], number]> {
    const manager = this.activeManager_
    const { ids, count } = await findByName(manager, { table: "discount", column: "code" }, search)
    return [await codeSummaries(manager, ids), count]
  }

  async retrieve(id: string): Promise<Code> {
    const manager = this.activeManager_
    const { rule_id } = await this.discountOf(id)
    const [summary] = await codeSummaries(manager, [id])
    const [uses] = await asSystem("a code can be on a purchase, which staff cannot read", () =>
      manager.query(USES_SQL, [id, rule_id]),
    )
    return { ...summary, ...uses, conditions: await conditionsOf(manager, rule_id) }
  }

  create({ code, type, value, region_ids, ...rest }: NewCode): Promise<Code> {
    return this.atomicPhase_(async () => {
      checkOffer({ type, value, region_ids })
      const { id } = await this.discountService.create({
        code,
        regions: region_ids,
        is_dynamic: false,
        is_disabled: false,
        rule: {
          type: type as DiscountRuleType,
          value: value ?? 0,
          allocation: "total" as AllocationType,
        },
      })
      return this.update(id, rest)
    })
  }

  update(id: string, change: CodeChange): Promise<Code> {
    return this.atomicPhase_(async (manager) => {
      await manager.query("SELECT 1 FROM discount WHERE id = $1 FOR NO KEY UPDATE", [id])
      const [before, stored] = [await this.retrieve(id), await this.discountOf(id)]
      if (before.parent && SHARED_FIELDS.some((name) => change[name] !== undefined))
        throw refusal("code_follows_parent", { code: before.parent.code })
      checkOffer(change, before)
      await this.changeDates(stored, change)

      // Medusa's service would check the new value and markets against the old type.
      const { description, type, value, allocation } = change
      const rule = { description, type, value, allocation }
      if (Object.values(rule).some((each) => each !== undefined))
        await manager.update("DiscountRule", stored.rule_id, rule)
      for (const condition of change.conditions ?? [])
        await changeCondition(manager, stored.rule_id, condition)

      const { code, region_ids, max_amount, usage_limit, is_disabled } = change
      const fields = {
        code: code?.trim(),
        regions: region_ids,
        max_amount,
        usage_limit,
        is_disabled,
      }
      await this.discountService.update(id, fields as UpdateDiscountInput)
      return this.retrieve(id)
    })
  }

  /** The copy belongs to the original's store, and is switched off. */
  duplicate(id: string): Promise<Code> {
    return this.atomicPhase_(async (manager) => {
      const [original, stored] = [await this.retrieve(id), await this.discountOf(id)]
      if (original.parent) throw refusal("code_follows_parent", { code: original.parent.code })
      if (!original.region_ids.length) throw refusal("code_has_no_market")
      const { type, value, allocation, description } = original
      const {
        store_id,
        is_dynamic,
        valid_duration,
        starts_at,
        ends_at,
        usage_limit,
        max_amount,
        metadata,
      } = stored
      const copy = await this.discountService.create({
        ...{
          store_id,
          is_dynamic,
          valid_duration,
          starts_at,
          ends_at,
          usage_limit,
          max_amount,
          metadata,
        },
        code: await this.freeCodeLike(original.code),
        is_disabled: true,
        regions: original.region_ids,
        rule: { type, value, allocation, description },
      } as CreateDiscountInput)
      await copyConditions(manager, stored.rule_id, copy.rule_id)
      return this.retrieve(copy.id)
    })
  }

  /** Medusa's service would compare the new end with the old start. */
  private async changeDates(stored: Discount, change: CodeChange): Promise<void> {
    if (change.starts_at === undefined && change.ends_at === undefined) return
    const { starts_at: start = stored.starts_at, ends_at = stored.ends_at } = change
    const starts_at = start ?? new Date()
    if (ends_at && ends_at <= starts_at)
      throw refusal("code_ends_before_start", { field: "ends_at" })
    await this.activeManager_.update("Discount", stored.id, { starts_at, ends_at })
  }

  private async discountOf(id: string): Promise<Discount> {
    const discount = await this.activeManager_.findOneBy<Discount>("Discount", { id })
    if (!discount) throw recordNotFound("discount", id)
    return discount
  }

  private freeCodeLike(code: string): Promise<string> {
    const base = `${[...code.toUpperCase()].slice(0, 200).join("")}_COPY`
    return asSystem("a code is unique among all stores", async () => {
      await this.activeManager_.query("SELECT pg_advisory_xact_lock(hashtext($1))", [
        `code:${base}`,
      ])
      const rows: { code: string }[] = await this.activeManager_.query(
        "SELECT code FROM discount WHERE starts_with(code, $1) AND deleted_at IS NULL",
        [base],
      )
      const taken = new Set(rows.map((row) => row.code))
      let free = base
      for (let number = 2; taken.has(free); number++) free = `${base}${number}`
      return free
    })
  }
}

import { ProductService, type Store, type SalesChannelService } from "@medusajs/medusa"
import { asSystem } from "../../../access/actor"
import { insertRows, updateRows } from "../../../platform/database/bulk"
import { newId } from "../../../platform/database/ids"
import { handleCandidates } from "../../../platform/text/handles"
import { Uses } from "../../../platform/uses"
import type MarkethallTranslationService from "../../translations/services/markethall-translation"
import { changesVariant, type ProductChange, type Row } from "../catalogue"
import type ShippingProfileService from "../../../services/shipping-profile"
import { BaseService } from "../../../services/support/base-service"
import type SaleWriterService from "./sale-writer"

/**
 * Writes an import's changes table by table, in the caller's transaction and under the caller's
 * row-level security.
 */
export default class CatalogueWriterService extends BaseService {
  @Uses() protected readonly markethallTranslationService!: MarkethallTranslationService
  @Uses() protected readonly saleWriterService!: SaleWriterService
  @Uses() protected readonly salesChannelService!: SalesChannelService
  @Uses() protected readonly shippingProfileService!: ShippingProfileService

  /** New products go to `store`, or to the marketplace if it is null. */
  async write(changes: ProductChange[], store: Store | null): Promise<void> {
    await this.writeProducts(changes, store)
    await this.writeLinks(changes, store)
    await this.writeVariants(changes)
    await this.saleWriterService.write(changes)
    await this.markethallTranslationService.saveWithinProducts(
      changes.flatMap(({ id, translations }) => translations.map((each) => ({ id, ...each }))),
    )
    const { CREATED, UPDATED } = ProductService.Events
    await this.eventBusService.emit(
      changes.map(({ id, isNew, columns }) => ({
        eventName: isNew ? CREATED : UPDATED,
        data: { id, fields: Object.keys(columns) },
      })),
    )
  }

  /**
   * Updates the planner's statistics. While they say that a store has almost no rows, PostgreSQL
   * scans all of the store's rows to find one.
   */
  async refreshStatistics(): Promise<void> {
    await asSystem("only the tables' owner may analyze them", () =>
      this.activeManager_.query(`ANALYZE (SKIP_LOCKED) product, product_variant, product_option,
        product_images, image, money_amount, product_variant_money_amount`),
    )
  }

  private async writeProducts(changes: ProductChange[], store: Store | null): Promise<void> {
    const types = await this.ensureValues(
      "product_type",
      "ptyp",
      changes.flatMap(({ type }) => type ?? []),
    )
    const wanted = changes.flatMap(({ columns }) => (columns.handle as string | undefined) ?? [])
    const handles = await this.freeHandles(wanted, store?.handle)
    const rowOf = ({ id, columns, type }: ProductChange): Row => ({
      ...columns,
      id,
      type_id: type && types.get(type),
      handle: columns.handle && handles.shift(),
      imported_handle: columns.handle,
    })
    const rows = changes.map((change) => ({ change, row: rowOf(change) }))

    const created = rows.filter(({ change }) => change.isNew)
    await this.insert(
      "product",
      created.map(({ change, row }) => ({
        ...row,
        store_id: store?.id,
        custom_fields: change.custom_fields,
      })),
    )
    await this.update(
      "product",
      rows.filter(({ change }) => !change.isNew).map(({ row }) => row),
    )
    const customized = changes.filter(
      ({ isNew, custom_fields }) => !isNew && Object.keys(custom_fields).length,
    )
    await this.activeManager_.query(
      `UPDATE product SET custom_fields = product.custom_fields || given.custom_fields
       FROM jsonb_to_recordset($1) AS given (id text, custom_fields jsonb) WHERE product.id = given.id`,
      [JSON.stringify(customized.map(({ id, custom_fields }) => ({ id, custom_fields })))],
    )
    await this.insert(
      "product_option",
      changes.flatMap(({ id: product_id, options }) =>
        options.map(({ id, title }, index) => ({
          id,
          product_id,
          title,
          created_at: new Date(Date.now() + index),
        })),
      ),
    )
  }

  private async writeLinks(changes: ProductChange[], store: Store | null): Promise<void> {
    const manager = this.activeManager_
    const channel = await this.salesChannelService.retrieveDefault()
    const profile = await this.shippingProfileService.retrieveDefaultOf(store?.id ?? null)
    const tags = await this.ensureValues(
      "product_tag",
      "ptag",
      changes.flatMap((change) => change.tags ?? []),
    )
    const images = new Map(
      changes.map(({ id, images }) => [
        id,
        images?.map((url, index) => ({
          id: newId("img"),
          url,
          created_at: new Date(Date.now() + index),
        })),
      ]),
    )
    await this.insert(
      "image",
      [...images.values()].flatMap((rows) => rows ?? []),
    )

    const links: [
      table: string,
      key: string,
      idsOf: (change: ProductChange) => unknown[] | undefined,
    ][] = [
      ["product_images", "image_id", ({ id }) => images.get(id)?.map((image) => image.id)],
      ["product_tags", "product_tag_id", (change) => change.tags?.map((tag) => tags.get(tag))],
      ["product_category_product", "product_category_id", (change) => change.category_ids],
      [
        "product_sales_channel",
        "sales_channel_id",
        (c) => c.channel_ids ?? (c.isNew ? [channel.id] : undefined),
      ],
      ["product_shipping_profile", "profile_id", ({ isNew }) => (isNew ? [profile.id] : undefined)],
    ]
    for (const [table, key, idsOf] of links) {
      const replaced = changes
        .filter((change) => !change.isNew && idsOf(change))
        .map(({ id }) => id)
      if (replaced.length)
        await manager.query(`DELETE FROM ${table} WHERE product_id = ANY($1)`, [replaced])
      await this.insert(
        table,
        changes.flatMap(
          (change) => idsOf(change)?.map((id) => ({ product_id: change.id, [key]: id })) ?? [],
        ),
      )
    }
  }

  private async writeVariants(changes: ProductChange[]): Promise<void> {
    const variants = changes.flatMap(({ id, variants }) =>
      variants.filter(changesVariant).map((variant) => ({ ...variant, product_id: id })),
    )
    const created = variants.filter(({ isNew }) => isNew)
    const updated = variants.filter(({ isNew }) => !isNew)
    await this.update(
      "product_variant",
      updated.map(({ id, columns }) => ({ ...columns, id })),
    )
    await this.insert(
      "product_variant",
      created.map(({ id, product_id, columns }) => ({
        inventory_quantity: 0,
        ...columns,
        id,
        product_id,
      })),
    )

    const values = variants.flatMap(({ id, values }) =>
      values.map((value) => ({ ...value, variant_id: id })),
    )
    await this.update(
      "product_option_value",
      values.filter(({ id }) => id).map(({ id, value }) => ({ id, value })),
    )
    await this.insert(
      "product_option_value",
      values.filter(({ id }) => !id).map((value) => ({ ...value, id: newId("optval") })),
    )

    const prices = variants.flatMap(({ id, prices }) =>
      prices.map((price) => ({ price, variant_id: id })),
    )
    const added = prices
      .filter(({ price }) => !price.id)
      .map((each) => ({ ...each, id: newId("ma") }))
    await this.update(
      "money_amount",
      prices.filter(({ price }) => price.id).map(({ price: { id, amount } }) => ({ id, amount })),
    )
    await this.insert(
      "money_amount",
      added.map(({ id, price }) => ({ ...price, id })),
    )
    await this.insert(
      "product_variant_money_amount",
      added.map(({ id, variant_id }) => ({ id: newId("pvma"), money_amount_id: id, variant_id })),
    )
  }

  /** The ids of tags or types by their values. Missing ones are created. */
  private async ensureValues(
    table: string,
    prefix: string,
    values: string[],
  ): Promise<Map<string, string>> {
    const known: { id: string; value: string }[] = await this.activeManager_.query(
      `SELECT id, value FROM ${table} WHERE value = ANY($1) AND deleted_at IS NULL`,
      [values],
    )
    const missing = [...new Set(values)].filter(
      (value) => !known.some((each) => each.value === value),
    )
    const made = missing.map((value) => ({ id: newId(prefix), value }))
    await this.insert(table, made)
    return new Map([...known, ...made].map(({ id, value }) => [value, id]))
  }

  /** For each wanted handle, the first of its candidates that no product has. */
  private freeHandles(wanted: string[], qualifier?: string): Promise<string[]> {
    const waiting = new Map(wanted.map((base, index) => [index, handleCandidates(base, qualifier)]))
    const chosen: string[] = []
    return asSystem("handles are unique across stores", async () => {
      while (waiting.size) {
        const tried = [...waiting].map(
          ([index, candidates]) => [index, candidates.next().value] as const,
        )
        const rows: { handle: string }[] = await this.activeManager_.query(
          "SELECT handle FROM product WHERE handle = ANY($1) AND deleted_at IS NULL",
          [tried.map(([, handle]) => handle)],
        )
        const taken = new Set([...rows.map(({ handle }) => handle), ...chosen])
        for (const [index, handle] of tried) {
          if (taken.has(handle)) continue
          chosen[index] = handle
          taken.add(handle)
          waiting.delete(index)
        }
      }
      return chosen
    })
  }

  private insert(table: string, rows: Row[]): Promise<void> {
    return insertRows(this.activeManager_, table, rows)
  }

  private update(table: string, rows: Row[]): Promise<void> {
    return updateRows(this.activeManager_, table, rows)
  }
}

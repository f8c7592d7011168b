import { type Store } from "@medusajs/medusa"
import { needsReview } from "../../../access/review"
import { readTable } from "../../../platform/csv/read"
import type { Table } from "../../../platform/csv/table"
import { newId } from "../../../platform/database/ids"
import { idOf } from "../../../platform/database/selectors"
import { FaultList } from "../../../platform/errors"
import { Uses } from "../../../platform/uses"
import type StoreService from "../../../services/store"
import { BaseService } from "../../../services/support/base-service"
import type { ImportPreview, ImportSource } from "../../../types/imports"
import { customFields } from "../../custom-fields/current"
import type MarkethallTranslationService from "../../translations/services/markethall-translation"
import type { ProductChange } from "../catalogue"
import { choicesIn } from "../choices"
import { TRANSLATED_KEY } from "../columns"
import { adapt, headingsIn } from "../formats"
import { handleIn, spareHandle } from "../identify"
import { t } from "../messages"
import { CODES } from "../plan-fields"
import { ProductPlanner } from "../plan-products"
import { previewOf } from "../preview"
import { matchListings } from "../match-listings"
import type { Sheet } from "../sheet"
import { localesIn } from "../translated-columns"
import type CatalogueReaderService from "./catalogue-reader"

/** Turns a file into the changes that importing it would make. This service writes nothing. */
export default class ImportPlanService extends BaseService {
  @Uses() protected readonly catalogueReaderService!: CatalogueReaderService
  @Uses() protected readonly markethallTranslationService!: MarkethallTranslationService
  @Uses() protected readonly storeService!: StoreService

  /** Parses a file. Invalid choices throw synchronously, before the file is read. */
  read(bytes: Buffer, context: object): Promise<Table> {
    const choices = choicesIn(context)
    return readTable(bytes, (header) => headingsIn(header, choices), choices)
  }

  /** `store` is null for the marketplace. */
  async open(
    bytes: Buffer,
    context: object,
    store: Store | null,
  ): Promise<{ sheet: Sheet; source: ImportSource }> {
    const choices = choicesIn(context)
    const currency =
      choices.currency_code ??
      (store ?? (await this.storeService.retrieveDefault())).default_currency_code
    return adapt(await this.read(bytes, context), choices, currency)
  }

  /** Plans the changes. If the sheet has faults, it throws them all in one error. */
  async plan(
    sheet: Sheet,
    store: Store | null,
  ): Promise<{ changes: ProductChange[]; preview(): Promise<ImportPreview> }> {
    const reader = this.catalogueReaderService
    const storeId = store?.id ?? null
    const cells = (heading: string): string[] =>
      sheet.rows.flatMap((row) => row.text(heading) ?? [])
    await this.passOverForeignIds(sheet)
    const matching = await reader.idsMatching(
      storeId,
      [
        ...sheet.rows.flatMap((row) => handleIn(row) ?? []),
        ...(sheet.isForeign ? [...new Set(cells("Product Title"))].map(spareHandle) : []),
      ],
      Object.values(CODES).flatMap(cells),
      sheet.hasMadeHandles ? cells("Product Title") : [],
    )
    const stored = await reader.products([...new Set([...cells("Product Id"), ...matching])])
    await reader.addSales(stored)
    if (sheet.hasMadeHandles) matchListings(sheet, stored)

    const translations = this.markethallTranslationService
    const changes = await new ProductPlanner(sheet, {
      storeId,
      stored,
      needsReview: needsReview(),
      reference: await reader.reference(),
      customFields: customFields().product,
      locales: localesIn(sheet, TRANSLATED_KEY, await translations.locales()),
      translations: await translations.stored("product", stored.map(idOf)),
      newId,
    }).plan()
    const faults = sheet.findings.allFaults()
    if (faults.length) throw new FaultList(faults)

    const restocked = changes.flatMap(({ variants }) =>
      variants.filter(({ isNew, columns }) => !isNew && "inventory_quantity" in columns),
    )
    const preview = async (): Promise<ImportPreview> =>
      previewOf(changes, sheet.findings, {
        stored,
        needsReview: needsReview(),
        sold: await reader.soldLately(restocked.map(({ id }) => id)),
      })
    return { changes, preview }
  }

  /**
   * Removes the ids that exist nowhere here, as in another shop's export. The id of another store's
   * product stays, and becomes a fault.
   */
  private async passOverForeignIds(sheet: Sheet): Promise<void> {
    const keys = ["product id", "variant id"]
    const known = await this.catalogueReaderService.existing(
      sheet.rows.flatMap((row) => keys.flatMap((key) => row.text(key) ?? [])),
    )
    for (const row of sheet.rows) {
      for (const key of keys) {
        const id = row.text(key)
        if (!id || known.has(id) || !handleIn(row)) continue
        row.cells.delete(key)
        sheet.isForeign = true
        sheet.findings.notice(t("notice.unknownIds"), id)
      }
    }
  }
}

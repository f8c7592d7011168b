import type { BatchJob } from "@medusajs/medusa"
import { needsReview } from "../../../access/review"
import { FaultList } from "../../../platform/errors"
import { grouped } from "../../../platform/grouped"
import { Uses } from "../../../platform/uses"
import type { TranslationImportPreview } from "../../../types/translations"
import type MarkethallTranslationService from "../../translations/services/markethall-translation"
import { keyOf } from "../columns"
import { t } from "../messages"
import { TranslationPlanner } from "../plan-translation-sheet"
import { refusal } from "../refusals"
import { Sheet } from "../sheet"
import { localesIn } from "../translated-columns"
import { HEADINGS, kindsOfActor, TRANSLATION_KEY } from "../translation-sheet"
import { TableImportStrategy } from "./support/table-import-strategy"

const REQUIRED = [HEADINGS.kind, HEADINGS.id, HEADINGS.field, HEADINGS.original]

/** Imports the sheet that `translation-export` writes. */
export default class TranslationImportStrategy extends TableImportStrategy {
  static override identifier = "translation-import-strategy"
  static override batchType = "translation-import"
  @Uses() protected readonly markethallTranslationService!: MarkethallTranslationService

  protected isHeading(heading: string): boolean {
    return REQUIRED.map(keyOf).includes(keyOf(heading)) || TRANSLATION_KEY.test(keyOf(heading))
  }

  override async preProcessBatchJob(id: string): Promise<void> {
    const { plan, notices } = await this.plan(await this.job(id))
    const preview: TranslationImportPreview = { counts: plan.counts, texts: plan.texts, notices }
    await this.report(id, {
      preview,
      count: plan.counts.created + plan.counts.updated,
      advancement_count: 0,
    })
  }

  /** Plans the import again, since the originals may have changed since the preview. */
  async processJob(id: string): Promise<void> {
    const { edits, counts } = (await this.plan(await this.job(id))).plan
    // A checkout locks stores before anything else, so the kinds keep their order.
    for (const kind of kindsOfActor())
      await this.markethallTranslationService.save(kind, edits.get(kind) ?? [])
    await this.report(id, { advancement_count: counts.created + counts.updated, progress: 1 })
  }

  private async plan({
    context,
  }: BatchJob): Promise<{ plan: TranslationPlanner; notices: string[] }> {
    const service = this.markethallTranslationService
    const table = await this.tableOf(context)
    const sheet = new Sheet(
      table,
      table.header.map((heading) => (this.isHeading(heading) ? keyOf(heading) : undefined)),
    )
    if (!REQUIRED.every(sheet.has) || !sheet.keysLike(TRANSLATION_KEY).length)
      throw refusal("import_translation_columns_missing")

    const plan = new TranslationPlanner(localesIn(sheet, TRANSLATION_KEY, await service.locales()))
    const kinds = kindsOfActor()
    for (const [name, rows] of grouped(sheet.rows, (row) => row.word(HEADINGS.kind))) {
      const kind = kinds.find((each) => each === name)
      if (!kind) {
        rows[0].fault(HEADINGS.kind, t("cell.unknownStatus", { allowed: kinds.join(", ") }))
        continue
      }
      const ids = [...new Set(rows.flatMap((row) => row.text(HEADINGS.id) ?? []))]
      plan.add(kind, rows, await service.originals(kind, ids), await service.stored(kind, ids))
    }
    if (sheet.findings.allFaults().length) throw new FaultList(sheet.findings.allFaults())
    if (needsReview() && plan.edits.has("product"))
      sheet.findings.notice(t("notice.translationsNeedApproval"))
    return { plan, notices: sheet.findings.allNotices() }
  }
}

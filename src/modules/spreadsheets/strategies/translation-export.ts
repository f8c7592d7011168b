import type { CreateBatchJobInput } from "@medusajs/medusa"
import type { Cell } from "../../../platform/csv/write"
import { idOf } from "../../../platform/database/selectors"
import { Uses } from "../../../platform/uses"
import type MarkethallTranslationService from "../../translations/services/markethall-translation"
import { translatedHeading } from "../columns"
import { HEADINGS, kindsOfActor, textsOf } from "../translation-sheet"
import { BatchStrategy, formatOf } from "./support/batch-strategy"

/** Exports every text that the actor's store, or the marketplace, has to translate. */
export default class TranslationExportStrategy extends BatchStrategy {
  static override identifier = "translation-export-strategy"
  static override batchType = "translation-export"
  @Uses() protected readonly markethallTranslationService!: MarkethallTranslationService

  override async prepareBatchJobForProcessing(
    job: CreateBatchJobInput,
  ): Promise<CreateBatchJobInput> {
    formatOf(job)
    return job
  }

  async processJob(id: string): Promise<void> {
    const service = this.markethallTranslationService
    const locales = await service.locales()
    const { translation, ...headings } = HEADINGS
    const rows: Cell[][] = [
      [
        ...Object.values(headings),
        ...locales.map((locale) => translatedHeading(translation, locale)),
      ],
    ]
    for (const kind of kindsOfActor()) {
      const originals = await service.ownOriginals(kind)
      const stored = await service.stored(kind, originals.map(idOf))
      for (const record of originals) {
        for (const { field, original, translationIn } of textsOf(kind, record)) {
          const translated = locales.map((locale) =>
            translationIn(stored(record.id, locale).fields),
          )
          if (original || translated.some(Boolean))
            rows.push([kind, record.id, field, original, ...translated])
        }
      }
    }
    await this.writeFile(id, "translation-export", rows)
  }
}

import { grouped } from "../../platform/grouped"
import type {
  TranslatedKind,
  TranslationChanges,
  TranslationImportPreview,
} from "../../types/translations"
import type { Original } from "../translations/originals"
import type { TranslationEdit } from "../translations/services/markethall-translation"
import type { StoredFields, StoredTranslations } from "../translations/translation"
import { translatedHeading } from "./columns"
import { t } from "./messages"
import { isSame } from "./plan-fields"
import type { SheetRow } from "./sheet-row"
import { translationFault } from "./translated-columns"
import { addChange, HEADINGS, type SheetText, textsOf } from "./translation-sheet"

const TEXTS_SHOWN = 10

const shortened = (text: string): string => text.slice(0, 200).toWellFormed()

/** Pairs each of a record's rows with the text that the row names. */
function textsIn(rows: SheetRow[], all: SheetText[]): Map<SheetText, SheetRow> {
  const byField = grouped(all, ({ field }) => field.toLowerCase())
  const found = new Map<SheetText, SheetRow>()
  for (const row of rows) {
    const original = row.text(HEADINGS.original)
    const text = byField
      .get(row.word(HEADINGS.field) ?? "")
      ?.find((each) => !each.isValue || isSame(each.original, original))
    const earlier = text && found.get(text)
    if (!text) row.fault(HEADINGS.field, t("cell.unknownText"))
    else if (earlier) row.fault(HEADINGS.field, t("cell.sameText", { row: earlier.number }))
    else found.set(text, row)
  }
  return found
}

/**
 * Works out what a translations sheet would change, without writing anything. A blank cell changes
 * nothing. Faults are recorded in the sheet's findings.
 */
export class TranslationPlanner {
  readonly edits = new Map<TranslatedKind, TranslationEdit[]>()
  readonly counts = { created: 0, updated: 0, unchanged: 0 }
  readonly texts: TranslationImportPreview["texts"] = []

  constructor(private readonly locales: string[]) {}

  /** Plans the rows of one kind. `originals` are the records that the actor may translate. */
  add(
    kind: TranslatedKind,
    rows: SheetRow[],
    originals: Original[],
    translations: StoredTranslations,
  ): void {
    const byId = new Map(originals.map((original) => [original.id, original]))
    const edits: TranslationEdit[] = []
    for (const [id = "", ofRecord] of grouped(rows, (row) => row.text(HEADINGS.id))) {
      const [original, [first]] = [byId.get(id), ofRecord]
      if (!original) {
        first.fault(HEADINGS.id, t("cell.unknownRecord"))
        continue
      }
      const texts = textsIn(ofRecord, textsOf(kind, original))
      for (const locale of this.locales) {
        const stored = translations(id, locale)
        const changes = this.changesIn(texts, locale, stored.fields)
        if (!Object.keys(changes).length) continue
        const cause = translationFault(kind, original, stored, changes)
        if (cause)
          first.sheet.findings.fault(
            first.number,
            t("row.translationFault", { row: first.number, locale, cause }),
          )
        edits.push({ id, locale, changes })
      }
    }
    if (edits.length) this.edits.set(kind, edits)
  }

  private changesIn(
    texts: Map<SheetText, SheetRow>,
    locale: string,
    stored: StoredFields,
  ): TranslationChanges {
    const changes: TranslationChanges = {}
    for (const [text, row] of texts) {
      const [before, after] = [
        text.translationIn(stored),
        row.text(translatedHeading(HEADINGS.translation, locale)),
      ]
      if (!after) continue
      if (isSame(before, after)) {
        this.counts.unchanged++
        continue
      }
      this.counts[before ? "updated" : "created"]++
      addChange(changes, text.changeTo(after))
      const exported = row.text(HEADINGS.original)
      if (exported && !isSame(text.original, exported))
        row.sheet.findings.notice(t("notice.originalChanged"), exported)
      if (this.texts.length < TEXTS_SHOWN)
        this.texts.push({
          locale,
          original: shortened(text.original),
          translation: shortened(after),
        })
    }
    return changes
  }
}

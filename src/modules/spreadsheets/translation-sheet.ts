// The translations sheet has a row for each text of a record, and a column for each language.
import { UserRoles } from "@medusajs/medusa"
import { currentActor } from "../../access/actor"
import {
  TRANSLATED_FIELDS,
  type TranslatedKind,
  type TranslationChanges,
} from "../../types/translations"
import type { Original } from "../translations/originals"
import { type StoredFields, type StoredOption, translatedValue } from "../translations/translation"

export const HEADINGS = {
  kind: "Kind",
  id: "Id",
  field: "Field",
  original: "Original",
  translation: "Translation",
}

/** Matches the key of a language's column, and captures its locale. */
export const TRANSLATION_KEY = /^translation \[([a-z\d-]+)\]$/

/** The kinds of record whose originals the actor may edit, and so may translate. */
export function kindsOfActor(): TranslatedKind[] {
  const actor = currentActor()
  if (actor.kind !== "staff") return Object.keys(TRANSLATED_FIELDS) as TranslatedKind[]
  const kinds: TranslatedKind[] = ["shipping_option", "product"]
  return actor.user.role === UserRoles.ADMIN ? ["store", ...kinds] : kinds
}

/** One text of a record. */
export interface SheetText {
  /** A field's name, or "option" or "value" with an option's id. */
  field: string
  original: string
  /** The values of an option share their `field`, so their originals tell them apart. */
  isValue?: true
  translationIn(fields: StoredFields): string | undefined
  changeTo(text: string): TranslationChanges
}

export function textsOf(kind: TranslatedKind, record: Original): SheetText[] {
  const ofFields = TRANSLATED_FIELDS[kind].map((field): SheetText => ({
    field,
    original: record[field] ?? "",
    translationIn: (fields) => fields[field],
    changeTo: (text) => ({ [field]: text }),
  }))
  const ofOptions = (record.options ?? []).flatMap(({ id, title, values }): SheetText[] => {
    const optionIn = ({ options }: StoredFields): StoredOption | undefined =>
      options?.find((each) => each.id === id)
    return [
      {
        field: `option ${id}`,
        original: title,
        translationIn: (fields) => optionIn(fields)?.title,
        changeTo: (text) => ({ options: [{ id, title: text }] }),
      },
      ...values.map((value): SheetText => ({
        field: `value ${id}`,
        original: value,
        isValue: true,
        translationIn: (fields) => translatedValue(optionIn(fields), value),
        changeTo: (text) => ({ options: [{ id, values: { [value]: text } }] }),
      })),
    ]
  })
  return [...ofFields, ...ofOptions]
}

/** Adds one text's change to a record's. An option gets one entry, so that its values are checked together. */
export function addChange(
  all: TranslationChanges,
  { options, ...texts }: TranslationChanges,
): void {
  Object.assign(all, texts)
  for (const option of options ?? []) {
    const earlier = all.options?.find(({ id }) => id === option.id)
    if (earlier) Object.assign(earlier, option, { values: { ...earlier.values, ...option.values } })
    else all.options = [...(all.options ?? []), option]
  }
}

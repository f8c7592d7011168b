/** The texts that can be translated, by the kind of record. A product also has its options. */
export const TRANSLATED_FIELDS = {
  marketplace: ["description", "payment_instructions", "terms", "privacy", "returns"],
  feature: ["title", "text"],
  category: ["name", "description"],
  // A store has one name in every language, so that it cannot pass for another store.
  store: ["description", "return_policy"],
  shipping_option: ["name"],
  product: ["title", "subtitle", "description"],
} as const

export type TranslatedKind = keyof typeof TRANSLATED_FIELDS

export type TranslatedField = (typeof TRANSLATED_FIELDS)[TranslatedKind][number]

export type Texts = Partial<Record<TranslatedField, string | null>>

export interface OptionTranslation {
  id: string
  title: string | null
  /** The translated values, by their originals. */
  values: Record<string, string>
}

/** One record's texts in one locale. A text that is not translated is null. */
export interface Translation extends Texts {
  locale: string
  options?: OptionTranslation[]
  /** The fields, and the ids of the options, whose original has changed since they were translated. */
  outdated: string[]
}

/** The texts that a record has to translate. */
export interface OriginalTexts extends Texts {
  options?: { id: string; title: string; values: string[] }[]
}

export interface TranslationAnswer {
  translation: Translation
  original: OriginalTexts
}

export interface OptionChanges {
  /** The option's id, or its original title. */
  id: string
  title?: string | null
  values?: Record<string, string | null> | null
}

/** What is left out stays as it is. Null or an empty text removes a translation. */
export interface TranslationChanges extends Texts {
  options?: OptionChanges[] | null
}

/** The `result.preview` of a `translation-import` job. */
export interface TranslationImportPreview {
  counts: Record<"created" | "updated" | "unchanged", number>
  /** The first few texts that change. */
  texts: { locale: string; original: string; translation: string }[]
  notices: string[]
}

// How a stored translation is changed, and how it is shown beside its original.
import { createHash } from "node:crypto"
import { recordNotFound } from "../../platform/database/refusals"
import { LIMITS } from "../../platform/settings/limits"
import { isOver } from "../../platform/text/lengths"
import { refusal as textRefusal } from "../../platform/text/refusals"
import {
  type OptionChanges,
  type OriginalTexts,
  TRANSLATED_FIELDS,
  type TranslatedField,
  type TranslatedKind,
  type Translation,
  type TranslationChanges,
} from "../../types/translations"
import { refusal } from "./refusals"

export interface StoredOption {
  id: string
  title?: string
  values?: Record<string, string>
}

/** The column `fields`. It has only the texts that are translated. */
export type StoredFields = Partial<Record<TranslatedField, string>> & { options?: StoredOption[] }

export interface StoredTranslation {
  fields: StoredFields
  /** A hash of the original of each translated field, and of each option's title by the option's id. */
  sources: Record<string, string>
}

/** Finds a record's translation among the ones that were read. */
export type StoredTranslations = (id: string, locale: string) => StoredTranslation

export const NOT_TRANSLATED: StoredTranslation = { fields: {}, sources: {} }

type OriginalOption = NonNullable<OriginalTexts["options"]>[number]

/** The most characters of each text, which are the limits of the originals. */
const MAX_LENGTHS: { [Kind in TranslatedKind]: Partial<Record<TranslatedField, number>> } = {
  marketplace: {
    description: 5000,
    payment_instructions: 5000,
    terms: LIMITS.longText,
    privacy: LIMITS.longText,
    returns: LIMITS.longText,
  },
  feature: { title: 255, text: 1000 },
  category: { description: LIMITS.description },
  store: { description: 5000, return_policy: 5000 },
  shipping_option: {},
  product: { description: LIMITS.description },
}

const hashOf = (text?: string | null): string =>
  createHash("sha1")
    .update(text ?? "")
    .digest("base64url")

/** Returns the text to store, or undefined for a blank text. */
function checked(
  text: string | null | undefined,
  field: string,
  limit: number = LIMITS.shortText,
): string | undefined {
  if (text && isOver(text, limit)) throw textRefusal("field_too_long", { field, limit })
  return text?.trim() || undefined
}

/** A value such as "constructor" must not be found on the prototype. */
export const translatedValue = (
  option: StoredOption | undefined,
  value: string,
): string | undefined =>
  option?.values && Object.hasOwn(option.values, value) ? option.values[value] : undefined

/** A translation of a value that the option no longer has is left out. */
const currentValues = (original: OriginalOption, stored?: StoredOption): Map<string, string> =>
  new Map(
    original.values.flatMap((value) => {
      const text = translatedValue(stored, value)
      return text ? [[value, text]] : []
    }),
  )

function changedOption(
  original: OriginalOption,
  stored: StoredOption | undefined,
  changes: OptionChanges,
): StoredOption {
  const values = currentValues(original, changes.values === null ? undefined : stored)
  const known = new Set(original.values)
  for (const [value, given] of Object.entries(changes.values ?? {})) {
    const text = checked(given, "options.values")
    if (!text) values.delete(value)
    else if (known.has(value)) values.set(value, text)
    else throw refusal("translated_value_unknown", { option: original.title, value })
  }
  // Shoppers could not choose between two values that read the same.
  const shown = new Set<string>()
  for (const value of original.values.map((each) => values.get(each) ?? each)) {
    if (shown.has(value))
      throw refusal("translated_values_alike", { option: original.title, value })
    shown.add(value)
  }
  const title =
    changes.title === undefined ? stored?.title : checked(changes.title, "options.title")
  return { id: original.id, ...(title && { title }), values: Object.fromEntries(values) }
}

function changeOptions(
  originals: OriginalOption[],
  { fields, sources }: StoredTranslation,
  allChanges: OptionChanges[] | null,
): void {
  const options = new Map(allChanges && fields.options?.map((option) => [option.id, option]))
  for (const changes of allChanges ?? []) {
    const original =
      originals.find(({ id }) => id === changes.id) ??
      originals.find(({ title }) => title === changes.id)
    if (!original) throw recordNotFound("product_option", changes.id, "options.id")
    options.set(original.id, changedOption(original, options.get(original.id), changes))
    if (changes.title) sources[original.id] = hashOf(original.title)
  }
  fields.options = originals
    .flatMap(({ id }) => options.get(id) ?? [])
    .filter(({ title, values = {} }) => title || Object.keys(values).length)
  if (!fields.options.length) delete fields.options
}

/** Applies changes to a translation. Each text that is given counts as translated from today's original. */
export function withChanges(
  kind: TranslatedKind,
  original: OriginalTexts,
  stored: StoredTranslation,
  changes: TranslationChanges,
): StoredTranslation {
  const changed = { fields: { ...stored.fields }, sources: { ...stored.sources } }
  for (const field of TRANSLATED_FIELDS[kind]) {
    if (changes[field] === undefined) continue
    const text = checked(changes[field], field, MAX_LENGTHS[kind][field])
    if (text) changed.fields[field] = text
    else delete changed.fields[field]
    changed.sources[field] = hashOf(original[field])
  }
  if (changes.options !== undefined) changeOptions(original.options ?? [], changed, changes.options)
  return changed
}

/** A translation as the admin API shows it. */
export function shownTranslation(
  kind: TranslatedKind,
  locale: string,
  original: OriginalTexts,
  { fields, sources }: StoredTranslation,
): Translation {
  const isOutdated = (key: string, text?: string | null): boolean =>
    key in sources && sources[key] !== hashOf(text)
  const names: readonly TranslatedField[] = TRANSLATED_FIELDS[kind]
  const outdated: string[] = names.filter(
    (name) => fields[name] && isOutdated(name, original[name]),
  )
  const options = original.options?.map((option) => {
    const stored = fields.options?.find(({ id }) => id === option.id)
    if (stored?.title && isOutdated(option.id, option.title)) outdated.push(option.id)
    const values = Object.fromEntries(currentValues(option, stored))
    return { id: option.id, title: stored?.title ?? null, values }
  })
  const texts = Object.fromEntries(names.map((name) => [name, fields[name] ?? null]))
  return { locale, ...texts, options, outdated }
}

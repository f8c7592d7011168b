// Replaces the texts in an answer with their translations. A text without a translation stays.
import type { EntityManager } from "typeorm"
import { isObject, type JsonObject, recordsOf } from "../../api/support/json"
import { askedLocale } from "../../platform/locale"
import { TRANSLATED_FIELDS, type TranslatedKind } from "../../types/translations"
import { lookUp, type ReadRows, type Wanted } from "./look-up"
import { MARKETPLACE_ID } from "./originals"
import { isSoleLocale } from "./sole-locale"
import { type StoredFields, translatedValue } from "./translation"
import { translatedName, type VariantTranslation } from "./variant-name"

type RecordKind = TranslatedKind | "option" | "value" | "variant" | "line" | "method"

const KINDS_BY_PREFIX = new Map<string, RecordKind>([
  ["feat", "feature"],
  ["item", "line"],
  ["opt", "option"],
  ["optval", "value"],
  ["pcat", "category"],
  ["prod", "product"],
  ["sm", "method"],
  ["so", "shipping_option"],
  ["store", "store"],
  ["variant", "variant"],
])

function kindOf(record: JsonObject): RecordKind | undefined {
  if (typeof record.id === "string") return KINDS_BY_PREFIX.get(record.id.split("_", 1)[0])
  return "payment_instructions" in record ? "marketplace" : undefined
}

type RecordsByKind = Partial<Record<RecordKind, JsonObject[]>>

/** An answer can hold one object twice, which must be translated only once. */
function byKind(records: JsonObject[]): RecordsByKind {
  const groups: RecordsByKind = {}
  for (const record of new Set(records)) {
    const kind = kindOf(record)
    if (kind) (groups[kind] ??= []).push(record)
  }
  return groups
}

const KINDS = Object.keys(TRANSLATED_FIELDS) as TranslatedKind[]

const idOf = ({ id = MARKETPLACE_ID }: JsonObject): string => String(id)

const isHit = (record: JsonObject): boolean => "signals" in record

function wantedFor(groups: RecordsByKind): Wanted {
  const distinctIds = (records: JsonObject[] = []): string[] => [...new Set(records.map(idOf))]
  const translatable = KINDS.flatMap((kind) => groups[kind] ?? [])
  const productsOfOptions = (groups.option ?? []).map(({ product_id }) => ({ id: product_id }))
  return {
    records: distinctIds([...translatable.filter((each) => !isHit(each)), ...productsOfOptions]),
    hits: distinctIds(translatable.filter(isHit)),
    variants: distinctIds(groups.variant),
    lines: distinctIds(groups.line),
    methods: distinctIds(groups.method),
  }
}

/** A field that the answer leaves out is not added. */
function replace(record: unknown, field: string, text: unknown): void {
  if (isObject(record) && field in record && text && typeof text === "string") record[field] = text
}

function translateOptions(groups: RecordsByKind, found: Map<unknown, unknown>): void {
  const all = [...found.values()].filter(isObject) as (StoredFields & Partial<VariantTranslation>)[]
  const options = new Map(all.flatMap(({ options = [] }) => options).map((each) => [each.id, each]))
  for (const option of groups.option ?? [])
    replace(option, "title", options.get(idOf(option))?.title)
  for (const record of groups.value ?? []) {
    const variant = found.get(record.variant_id) as VariantTranslation | undefined
    const text =
      translatedValue(options.get(String(record.option_id)), String(record.value)) ??
      variant?.values.find(
        ({ option_id, value }) => option_id === record.option_id && value === record.value,
      )?.translation
    replace(record, "value", text)
  }
}

function translateNames(groups: RecordsByKind, found: Map<unknown, unknown>): void {
  for (const record of groups.variant ?? []) {
    const variant = found.get(record.id) as VariantTranslation | undefined
    if (variant) replace(record, "title", translatedName(String(record.title), variant))
  }
  // A line has its product's title, and its variant's name as its description.
  for (const line of groups.line ?? []) {
    const variant = found.get(line.id) as VariantTranslation | undefined
    if (!variant) continue
    if (typeof line.description === "string") {
      const sold = { ...variant, original_title: String(line.title) }
      replace(line, "description", translatedName(line.description, sold))
    }
    replace(line, "title", variant.title)
  }
  for (const method of groups.method ?? []) {
    const { name } = Object(found.get(method.id))
    replace(method, "option_name", name)
    replace(method.shipping_option, "name", name)
  }
}

async function translateInto(locale: string, records: JsonObject[], read: ReadRows): Promise<void> {
  const groups = byKind(records)
  if (!Object.keys(groups).length) return
  const found = await lookUp(locale, wantedFor(groups), read)
  for (const kind of KINDS) {
    for (const record of groups[kind] ?? []) {
      const fields = Object(found.get(idOf(record)))
      for (const field of TRANSLATED_FIELDS[kind]) replace(record, field, fields[field])
    }
  }
  translateOptions(groups, found)
  translateNames(groups, found)
}

export const readingWith =
  (manager: EntityManager): ReadRows =>
  (text, values) =>
    manager.query(text, values)

/** The locale that was asked for, unless nothing is translated into that locale. */
export function localeToTranslateInto(): string | undefined {
  const locale = askedLocale()
  return locale && !isSoleLocale(locale) ? locale : undefined
}

/** Translates an answer in place, into the locale that was asked for. */
export async function translateAnswer(answer: unknown, read: ReadRows): Promise<void> {
  const locale = localeToTranslateInto()
  if (locale) await translateInto(locale, recordsOf(answer), read)
}

/** Returns records in a locale, for a mail or a document. The given records stay as they are. */
export async function translatedCopy<Records>(
  manager: EntityManager,
  locale: string,
  records: Records,
): Promise<Records> {
  if (isSoleLocale(locale)) return records
  const copy = structuredClone(records)
  await translateInto(locale, recordsOf(copy), readingWith(manager))
  return copy
}

import type { Context } from "../../platform/context"
import { idOf } from "../../platform/database/selectors"
import { SOURCE_LOCALE } from "../../platform/language/locales"
import {
  TRANSLATED_FIELDS,
  type TranslatedKind,
  type TranslationChanges,
} from "../../types/translations"
import BrandService from "../brand/services/brand"
import { MARKETPLACE_ID, type Original } from "../translations/originals"
import MarkethallTranslationService from "../translations/services/markethall-translation"
import { readDemoTranslations } from "./data"

const TABLES = {
  category: "product_category",
  product: "product",
  shipping_option: "shipping_option",
  store: "store",
}

/** A text that the operator wrote is not in the dictionary. A value such as "18 cm" is its own translation. */
function translationOf(
  kind: TranslatedKind,
  original: Original,
  dictionary: Map<unknown, string>,
): TranslationChanges {
  const options = original.options?.map(({ id, title, values }) => ({
    id,
    title: dictionary.get(title),
    values: Object.fromEntries(values.map((value) => [value, dictionary.get(value) ?? value])),
  }))
  const texts = TRANSLATED_FIELDS[kind].map((field) => [field, dictionary.get(original[field])])
  return { ...Object.fromEntries(texts), options }
}

/** Offers the demo's languages, unless the operator or the project has chosen the marketplace's. */
async function offerLocales({ use, manager }: Context, locales: string[]): Promise<void> {
  const project = use<{ shop?: { locale?: string } }[]>("declarations").at(-1)
  const [{ chosen }] = await manager.query(
    "SELECT markethall_chosen_locales AS chosen FROM store WHERE is_default",
  )
  if (!chosen && !project?.shop?.locale) await use(BrandService).update({ locales })
}

/** Translates the demo's records into each of the demo's languages that the marketplace offers. */
export async function translateDemo(context: Context): Promise<void> {
  const dictionaries = readDemoTranslations()
  await offerLocales(context, [SOURCE_LOCALE, ...Object.keys(dictionaries)])
  const service = context.use(MarkethallTranslationService)
  const locales = (await service.locales()).filter((locale) => locale in dictionaries)

  const ids = new Map<TranslatedKind, string[]>([["marketplace", [MARKETPLACE_ID]]])
  for (const [kind, table] of Object.entries(TABLES))
    ids.set(
      kind as TranslatedKind,
      (await context.manager.query(`SELECT id FROM ${table}`)).map(idOf),
    )
  for (const [kind, ofKind] of ids) {
    const originals = await service.originals(kind, ofKind)
    for (const locale of locales) {
      const dictionary = new Map(Object.entries(dictionaries[locale]))
      await service.save(
        kind,
        originals.map((original) => ({
          id: original.id,
          locale,
          changes: translationOf(kind, original, dictionary),
        })),
      )
    }
  }
}

// A record's texts as the fields of a form.
import { useQuery, type UseQueryResult } from "@tanstack/react-query"
import { useApi } from "../../../admin/shared/api"
import {
  TRANSLATED_FIELDS,
  type OptionChanges,
  type TranslatedField,
  type TranslatedKind,
  type TranslationAnswer,
  type TranslationChanges,
} from "../../../types/translations"
import { t } from "./messages"

/** The record that is translated. `path` is the record's path below /admin. */
export interface Subject {
  kind: TranslatedKind
  path: string
}

export interface TranslatableText {
  /** The name of the form's control. */
  name: string
  label: string
  /** Empty for an option's title or value, whose label has the original. */
  original: string
  translation: string
  isOutdated: boolean
  isLong: boolean
  target: { field: TranslatedField } | { optionId: string; value?: string }
}

export interface Language {
  locale: string
  texts: TranslatableText[]
}

const ONE_LINE: TranslatedField[] = ["name", "subtitle", "title"]

function textsIn(
  kind: TranslatedKind,
  { translation, original }: TranslationAnswer,
): TranslatableText[] {
  const fields: readonly TranslatedField[] = TRANSLATED_FIELDS[kind]
  const ofFields = fields
    .filter((field) => original[field] || translation[field])
    .map((field) => ({
      label: t(`translations.field.${field}`),
      original: original[field] ?? "",
      translation: translation[field] ?? "",
      isOutdated: translation.outdated.includes(field),
      isLong: !ONE_LINE.includes(field),
      target: { field },
    }))
  const ofOptions = (original.options ?? []).flatMap(({ id: optionId, title, values }) => {
    const translated = translation.options?.find(({ id }) => id === optionId)
    const translatedValues = new Map(Object.entries(translated?.values ?? {}))
    const text = { original: "", isOutdated: false, isLong: false }
    return [
      {
        ...text,
        label: t("translations.option", { name: title }),
        translation: translated?.title ?? "",
        isOutdated: translation.outdated.includes(optionId),
        target: { optionId },
      },
      ...values.map((value) => ({
        ...text,
        label: t("translations.value", { option: title, value }),
        translation: translatedValues.get(value) ?? "",
        target: { optionId, value },
      })),
    ]
  })
  return [...ofFields, ...ofOptions].map((text) => ({
    ...text,
    name: [translation.locale, ...Object.values(text.target)].map(encodeURIComponent).join("/"),
  }))
}

export function useLanguages(
  { kind, path }: Subject,
  locales: string[],
): UseQueryResult<Language[]> {
  const api = useApi()
  const read = async (locale: string): Promise<Language> => ({
    locale,
    texts: textsIn(kind, await api.get(`${path}/translations/${locale}`)),
  })
  return useQuery(["translations", path, locales], () => Promise.all(locales.map(read)), {
    staleTime: 0,
  })
}

/** The request's body for the texts that are saved. */
export function changesOf(
  texts: TranslatableText[],
  values: Record<string, string>,
): TranslationChanges {
  const changes: TranslationChanges = {}
  const options = new Map<string, OptionChanges>()
  for (const { name, target } of texts) {
    if ("field" in target) {
      changes[target.field] = values[name]
      continue
    }
    const option = options.get(target.optionId) ?? { id: target.optionId }
    if (target.value === undefined) option.title = values[name]
    else option.values = { ...option.values, [target.value]: values[name] }
    options.set(option.id, option)
  }
  return options.size ? { ...changes, options: [...options.values()] } : changes
}

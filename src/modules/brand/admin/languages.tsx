import type { Store } from "@medusajs/medusa"
import { Badge } from "@medusajs/ui"
import { useState, type ReactElement } from "react"
import { useGet, type Api } from "../../../admin/shared/api"
import { changedOf, type Values } from "../../../admin/shared/edits"
import { FieldErrors } from "../../../admin/shared/field-errors"
import { Field, SelectField, type Option } from "../../../admin/shared/fields"
import { Action } from "../../../admin/shared/form"
import { compareNames } from "../../../admin/shared/format"
import { labelKey } from "../../../admin/shared/label-keys"
import { Card } from "../../../admin/shared/layout"
import { languageName, LocaleField } from "../../../admin/shared/locale-field"
import { t as common } from "../../../admin/shared/messages"
import { RowActions, Rows } from "../../../admin/shared/table"
import {
  isTranslated,
  reloadIfLanguageChanged,
  TRANSLATED_LOCALES,
} from "../../../admin/shell/language"
import {
  canonicalLocale,
  currentLocale,
  localeName,
  pathPrefixOf,
} from "../../../platform/language/locales"
import { MAX_LOCALES, type Marketplace } from "../../../types/marketplace"
import { t } from "./messages"

const OTHER = "other"

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"]

/** The languages with a code of two letters that the browser has formats for. */
const commonLocales = (): string[] =>
  Intl.DateTimeFormat.supportedLocalesOf(
    LETTERS.flatMap((first) => LETTERS.map((second) => first + second)),
  )

const nameOf = (locale: string): string => localeName(locale, currentLocale())

/** Changes the list as it is now, because somebody else may have changed it since the page was loaded. */
async function changeLocales(api: Api, change: (locales: string[]) => string[]): Promise<void> {
  const { marketplace } = await api.get<{ marketplace: Marketplace }>("/marketplace")
  await api.post("/marketplace", { locales: [...new Set(change(marketplace.locales))] })
  await reloadIfLanguageChanged()
}

function NewLanguageFields({ offered }: { offered: string[] }): ReactElement {
  const [chosen, setChosen] = useState("")
  const optionsFor = (locales: string[], label: (locale: string) => string): Option[] =>
    locales
      .filter((locale) => !offered.includes(locale))
      .map((locale): Option => [locale, label(locale)])
      .sort(([, one], [, other]) => compareNames(one, other))
  const untranslated = commonLocales().filter((locale) => !isTranslated(locale))
  return (
    <>
      <SelectField
        label={common("locale.label")}
        name="locale"
        required
        onChange={({ target }) => setChosen(target.value)}
        options={[
          ["", common("field.chooseOne")],
          ...optionsFor(TRANSLATED_LOCALES, nameOf),
          ...optionsFor(untranslated, (each) =>
            common("locale.untranslated", { name: nameOf(each) }),
          ),
          [OTHER, t("languages.add.other")],
        ]}
      />
      {chosen === OTHER && (
        <Field
          label={t("languages.add.code")}
          hint={t("languages.add.codeHint")}
          name="code"
          required
          maxLength={12}
        />
      )}
    </>
  )
}

function add({ locale, code }: Values, api: Api): Promise<void> {
  const added = canonicalLocale(locale === OTHER ? code.trim() : locale)
  if (!added) throw new FieldErrors({ code: t("languages.add.badCode") })
  return changeLocales(api, (locales) => [...locales, added])
}

function LanguageActions({ locale, first }: { locale: string; first: string }): ReactElement {
  const names = { name: nameOf(locale), first: nameOf(first) }
  return (
    <RowActions>
      <Action
        label={t("languages.makeDefault.label")}
        title={languageName(locale)}
        hint={t("languages.makeDefault.hint", names)}
        onSubmit={(_, api) => changeLocales(api, (locales) => [locale, ...locales])}
      />
      <Action
        label={common("action.remove")}
        title={languageName(locale)}
        hint={t("languages.removeHint", names)}
        isDangerous
        onSubmit={(_, api) =>
          changeLocales(api, (locales) => locales.filter((each) => each !== locale))
        }
      />
    </RowActions>
  )
}

/** The marketplace team reads the language of the default store. */
function TeamLanguage({ offered }: { offered: string[] }): ReactElement | null {
  const store = useGet<{ store: Store }>("/store").data?.store
  if (!store) return null
  return (
    <Action
      label={t("languages.team.label")}
      hint={t("languages.team.hint")}
      submit={common("action.save")}
      onSubmit={async (_values, api, _form, edits) => {
        await api.post(`/stores/${store.id}`, changedOf(edits, ["locale"]))
        await reloadIfLanguageChanged()
      }}
    >
      <LocaleField chosen={store.own_locale} offered={offered} />
    </Action>
  )
}

export function LanguagesCard({ locales }: Pick<Marketplace, "locales">): ReactElement {
  const [first] = locales
  return (
    <Card
      title={t("languages.title")}
      hint={t("languages.hint", { max: MAX_LOCALES })}
      actions={
        <>
          <TeamLanguage offered={locales} />
          {locales.length < MAX_LOCALES && (
            <Action label={t("languages.add.label")} hint={t("languages.add.hint")} onSubmit={add}>
              <NewLanguageFields offered={locales} />
            </Action>
          )}
        </>
      }
    >
      <Rows
        rows={locales.map((id) => ({ id }))}
        empty=""
        columns={{
          [labelKey(common("locale.label"))]: ({ id }) => (
            <span className="gap-xsmall flex flex-wrap items-center">
              {languageName(id)}
              {id === first && <Badge size="xsmall">{t("languages.default")}</Badge>}
            </span>
          ),
          [labelKey(t("languages.address"))]: ({ id }) => (
            <bdi dir="ltr">{pathPrefixOf(id, locales)}/</bdi>
          ),
          [labelKey(t("languages.texts.heading"))]: ({ id }) =>
            t(isTranslated(id) ? "languages.texts.translated" : "languages.texts.english"),
          Actions: ({ id }) => id !== first && <LanguageActions locale={id} first={first} />,
        }}
      />
    </Card>
  )
}

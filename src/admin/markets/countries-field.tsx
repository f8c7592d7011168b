import type { Region } from "@medusajs/medusa"
import { countries as allCountries } from "medusa-dashboard/utils/countries"
import { useState, type ReactElement } from "react"
import { formats } from "../../platform/language/formats"
import { Check, Field } from "../shared/fields"
import { compareNames, countryName } from "../shared/format"
import { t } from "./messages"

/** The name of the search box, beside which the errors about countries are shown. */
export const COUNTRY_SEARCH = "country_search"

const COUNTRIES = allCountries
  .map(({ alpha2 }) => ({ code: alpha2.toLowerCase(), name: countryName(alpha2.toLowerCase()) }))
  .sort((a, b) => compareNames(a.name, b.name))

const comparable = (text: string): string =>
  text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim()

/** Checkboxes named `countries`. A country that is in one of the `others` cannot be chosen. */
export function CountriesField({
  market,
  others,
}: {
  market?: Region
  others: Region[]
}): ReactElement {
  const [search, setSearch] = useState("")
  const [chosen, setChosen] = useState(market?.countries.map(({ iso_2 }) => iso_2) ?? [])
  const holders = new Map(
    others.flatMap(({ name, countries }) => countries.map(({ iso_2 }) => [iso_2, name] as const)),
  )
  const matches = (name: string): boolean => comparable(name).includes(comparable(search))
  return (
    <fieldset className="gap-xsmall flex min-w-0 flex-col">
      <legend className="txt-compact-small-plus mb-1">{t("markets.countries.label")}</legend>
      <Field
        label={t("markets.countries.find")}
        placeholder={t("markets.countries.find")}
        isLabelHidden
        name={COUNTRY_SEARCH}
        autoComplete="off"
        onChange={({ target }) => setSearch(target.value)}
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
      />
      <div className="border-ui-border-base h-40 overflow-y-auto rounded-md border px-3 py-2">
        {COUNTRIES.map(({ code, name }) => (
          <div key={code} hidden={!matches(name)}>
            <Check
              name="countries"
              value={code}
              label={
                holders.has(code)
                  ? t("markets.countries.taken", { country: name, market: holders.get(code) })
                  : name
              }
              disabled={holders.has(code)}
              checked={chosen.includes(code)}
              onChange={({ target }) =>
                setChosen(
                  target.checked ? [...chosen, code] : chosen.filter((each) => each !== code),
                )
              }
            />
          </div>
        ))}
        {!COUNTRIES.some(({ name }) => matches(name)) && (
          <p className="txt-small text-ui-fg-subtle">{t("markets.countries.noMatch")}</p>
        )}
      </div>
      <p className="txt-small text-ui-fg-subtle">
        {chosen.length
          ? t("markets.countries.chosen", {
              countries: formats.list(chosen.map((code) => countryName(code))),
            })
          : t("markets.countries.noneChosen")}
      </p>
    </fieldset>
  )
}

import { XMark } from "@medusajs/icons"
import { Button, IconButton } from "@medusajs/ui"
import { useState, type ReactElement } from "react"
import { GRID_LIMITS } from "../../types/product-form"
import { Field } from "../shared/fields"
import {
  newOption,
  usedOptions,
  withOption,
  withoutOption,
  withoutValue,
  withValue,
  type Draft,
  type DraftOption,
} from "./draft"
import { FormBody } from "./form-body"
import { t } from "./messages"

interface Props {
  draft: Draft
  onChange(draft: Draft): void
}

function OptionFields({ draft, option, onChange }: Props & { option: DraftOption }): ReactElement {
  const [pending, setPending] = useState("")
  const [isFull, setFull] = useState(false)
  const number = draft.options.indexOf(option) + 1

  function add(texts: string[], rest: string): void {
    let next = draft
    for (const text of texts.map((each) => each.trim()).filter(Boolean)) {
      const longer = withValue(next, option.key, text)
      const isTooMany = longer.rows.filter(({ stored }) => !stored).length > GRID_LIMITS.newVariants
      setFull(isTooMany)
      if (!isTooMany) next = longer
    }
    if (next !== draft) onChange(next)
    setPending(rest)
  }

  const rename = (key: string, text: string): void =>
    onChange(
      withOption(draft, {
        ...option,
        values: option.values.map((each) => (each.key === key ? { key, text } : each)),
      }),
    )

  return (
    <div className="border-ui-border-base gap-small flex flex-col rounded-lg border p-3">
      <div className="gap-small small:grid-cols-[12rem_minmax(0,1fr)_auto] grid items-start">
        <Field
          label={t("options.name", { number })}
          name={`grid.options.${usedOptions(draft.options).indexOf(option)}.title`}
          placeholder={t("options.name.example")}
          required={option.values.length > 0}
          autoFocus={!option.id}
          value={option.title}
          onChange={({ target }) => onChange(withOption(draft, { ...option, title: target.value }))}
        />
        <Field
          label={t("options.values", { number })}
          hint={
            isFull
              ? t("options.tooMany", { limit: GRID_LIMITS.newVariants })
              : t("options.values.hint")
          }
          required={!option.id && Boolean(option.title) && !option.values.length}
          value={pending}
          onChange={({ target }) =>
            add(target.value.split(",").slice(0, -1), target.value.split(",").at(-1) ?? "")
          }
          onBlur={() => add([pending], "")}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return
            event.preventDefault()
            add([pending], "")
          }}
        />
        <Button
          type="button"
          variant="transparent"
          size="small"
          className="small:mt-7"
          aria-label={t("options.removeNumbered", { number })}
          onClick={() => onChange(withoutOption(draft, option))}
        >
          {t("options.remove")}
        </Button>
      </div>
      <div className="gap-small flex min-h-[32px] flex-wrap">
        {option.values.map(({ key, text }, index) => (
          <div key={key} className="flex w-32 items-start">
            <Field
              isLabelHidden
              label={t("options.value", { number, place: index + 1 })}
              required
              value={text}
              onChange={({ target }) => rename(key, target.value)}
            />
            <IconButton
              type="button"
              variant="transparent"
              className="shrink-0"
              aria-label={t("grid.remove", { name: text })}
              onClick={() => onChange(withoutValue(draft, option, key))}
            >
              <XMark />
            </IconButton>
          </div>
        ))}
      </div>
    </div>
  )
}

export const OptionsEditor = ({ draft, onChange }: Props): ReactElement => (
  <FormBody>
    {draft.options.map((option) => (
      <OptionFields key={option.key} {...{ draft, option, onChange }} />
    ))}
    {draft.options.length < GRID_LIMITS.options && (
      <Button
        type="button"
        variant="secondary"
        size="small"
        onClick={() => onChange({ ...draft, options: [...draft.options, newOption()] })}
      >
        {t("options.add")}
      </Button>
    )}
  </FormBody>
)

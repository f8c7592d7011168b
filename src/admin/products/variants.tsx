import { XMark } from "@medusajs/icons"
import { Button, IconButton } from "@medusajs/ui"
import { useState, type ReactElement } from "react"
import { nameFromValues } from "../../platform/language/variant-names"
import { GRID_LIMITS } from "../../types/product-form"
import type { Values } from "../shared/edits"
import { Check, Field, SelectField, type Option } from "../shared/fields"
import { Card } from "../shared/layout"
import {
  combinationCount,
  usedOptions,
  valuesOf,
  withMissingRows,
  type Draft,
  type DraftRow,
} from "./draft"
import { FieldGrid } from "./form-body"
import {
  gridTexts,
  offerOfRow,
  SIZES,
  SWITCHES,
  VARIANT_TEXTS,
  type GridContext,
} from "./grid-texts"
import { t } from "./messages"
import { OptionsEditor } from "./options"
import { smallPicture } from "./pictures"
import { Cell, PriceCells, StockCell, VariantRow } from "./price-fields"
import { RemovedVariants } from "./removed-variants"
import { WeightField } from "./weight"

interface Props {
  context: GridContext
  draft: Draft
  pictures: string[]
  onChange(draft: Draft): void
}

interface RowProps extends Props {
  index: number
  texts: Values
}

function VariantFields({
  context,
  draft,
  pictures,
  index,
  texts,
  onChange,
}: RowProps): ReactElement {
  const [isOpen, setOpen] = useState(false)
  const row = draft.rows[index]
  const automatic = nameFromValues(valuesOf(draft, row)) || t("grid.onlyVariant")
  const name = texts.title || automatic
  const replace = (rows: DraftRow[]): void =>
    onChange({ ...draft, rows: draft.rows.flatMap((each) => (each === row ? rows : each)) })
  const type = (key: string, text: string): void =>
    replace([{ ...row, typed: { ...row.typed, [key]: text } }])
  const control = (key: string): Partial<Parameters<typeof Field>[0]> => ({
    name: `grid.variants.${index}.${key}`,
    value: texts[key],
    onChange: ({ target }) => type(key, target.value),
  })
  const pictureOptions = [...new Set([...pictures, texts.thumbnail])]
    .filter(Boolean)
    .map((url, at): Option => [url, t("pictures.alt", { number: at + 1 })])

  const details = (
    <div
      role="group"
      aria-label={name}
      className="bg-grey-5 gap-base mt-3 flex flex-col rounded-lg p-4"
    >
      <FieldGrid>
        {usedOptions(draft.options).map(({ key, title, values }) => (
          <SelectField
            key={key}
            label={title}
            value={row.chosen[key]}
            options={values.map((value) => [value.key, value.text])}
            onChange={({ target }) =>
              replace([{ ...row, chosen: { ...row.chosen, [key]: target.value } }])
            }
          />
        ))}
        <Field
          {...control("title")}
          label={t("grid.ownName")}
          hint={t("grid.ownName.hint")}
          placeholder={automatic}
        />
        <WeightField texts={texts} onChange={type} />
        {SIZES.map((key) => (
          <Field key={key} {...control(key)} label={t(`attributes.${key}`)} type="number" min={0} />
        ))}
        {VARIANT_TEXTS.filter((key) => key !== "sku").map((key) => (
          <Field key={key} {...control(key)} label={t(`attributes.${key}`)} />
        ))}
      </FieldGrid>
      {SWITCHES.map((key) => (
        <Check
          key={key}
          label={t(`grid.${key}`)}
          checked={texts[key] === "true"}
          onChange={({ target }) => type(key, String(target.checked))}
        />
      ))}
    </div>
  )

  const actions = (
    <div className="small:-ms-2 flex shrink-0 items-center">
      <Button
        type="button"
        variant="transparent"
        size="small"
        aria-expanded={isOpen}
        aria-label={t("grid.moreOf", { name })}
        onClick={() => setOpen(!isOpen)}
      >
        {t("grid.more")}
      </Button>
      {draft.rows.length > 1 && (
        <IconButton
          type="button"
          variant="transparent"
          aria-label={t("grid.removeVariant", { name })}
          onClick={() => replace([])}
        >
          <XMark />
        </IconButton>
      )}
    </div>
  )

  return (
    <VariantRow name={name} actions={actions} below={isOpen && details}>
      <PriceCells
        {...{ name, texts }}
        columns={context.columns}
        rates={context.offer?.tax_rates ?? {}}
        offer={offerOfRow(context, row)}
        onChange={type}
      />
      <StockCell
        name={name}
        isCounted={texts.manage_inventory === "true"}
        stored={row.stored?.inventory_quantity ?? 0}
        text={texts.stock}
        onChange={(text) => type("stock", text)}
      />
      <Cell caption={t("attributes.sku")}>
        <Field
          {...control("sku")}
          isLabelHidden
          label={t("grid.fieldOf", { field: t("attributes.sku"), name })}
        />
      </Cell>
      {pictureOptions.length > 0 && (
        <Cell caption={t("grid.picture")}>
          <div className="gap-2xsmall flex">
            {texts.thumbnail && (
              <img
                src={smallPicture(texts.thumbnail)}
                alt=""
                className="h-8 w-8 shrink-0 rounded object-cover"
              />
            )}
            <SelectField
              isLabelHidden
              label={t("grid.fieldOf", { field: t("grid.picture"), name })}
              value={texts.thumbnail}
              options={[["", t("grid.noPicture")], ...pictureOptions]}
              onChange={({ target }) => type("thumbnail", target.value)}
            />
          </div>
        </Cell>
      )}
    </VariantRow>
  )
}

export function VariantsCard(props: Props): ReactElement {
  const { context, draft, onChange } = props
  const texts = gridTexts(context, draft)
  const missing = combinationCount(draft) - draft.rows.length
  const removed =
    context.product?.variants.filter(({ id }) => !draft.rows.some(({ key }) => key === id)) ?? []
  const fillDown = (keys: string[]): void =>
    onChange({
      ...draft,
      rows: draft.rows.map((row) => ({
        ...row,
        typed: { ...row.typed, ...Object.fromEntries(keys.map((key) => [key, texts[0][key]])) },
      })),
    })
  const button = (label: string, onClick: () => void): ReactElement => (
    <Button type="button" variant="secondary" size="small" onClick={onClick}>
      {label}
    </Button>
  )
  return (
    <Card id="variants" title={t("variants.title")} hint={t("variants.hint")}>
      <OptionsEditor draft={draft} onChange={onChange} />
      <ul>
        {draft.rows.map(({ key }, index) => (
          <VariantFields key={key} {...props} index={index} texts={texts[index]} />
        ))}
      </ul>
      <div className="gap-xsmall small:px-8 flex flex-wrap px-4 pb-6 empty:hidden">
        {draft.rows.length > 1 &&
          button(t("grid.fillPrices"), () => fillDown(context.columns.map(({ key }) => key)))}
        {draft.rows.length > 1 && button(t("grid.fillStock"), () => fillDown(["stock"]))}
        {missing > 0 &&
          missing <= GRID_LIMITS.newVariants &&
          button(t("grid.addMissing", { count: missing }), () => onChange(withMissingRows(draft)))}
      </div>
      {removed.length > 0 && <RemovedVariants variants={removed} />}
    </Card>
  )
}

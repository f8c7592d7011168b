import type { ReactElement } from "react"
import type { Values } from "../shared/edits"
import type { Draft } from "./draft"
import { gridTexts, type GridContext } from "./grid-texts"
import { t } from "./messages"
import { gramsOf, WeightField } from "./weight"

interface Props {
  context: GridContext
  draft: Draft
  /** The texts of the product's own weight. */
  weight: Values
  onChange(weight: Values, draft: Draft): void
}

/** Shipping prefers a variant's weight to its product's, so the field shows and changes an only variant's weight. */
export function ProductWeight({ context, draft, weight, onChange }: Props): ReactElement {
  const [texts, [row]] = [gridTexts(context, draft), draft.rows]
  const count = texts.filter(gramsOf).length
  if (draft.rows.length === 1 && (count || row.stored?.weight)) {
    const own = { weight: texts[0].weight, weight_unit: texts[0].weight_unit }
    const type = (key: string, text: string): void => {
      const typed = { ...own, [key]: text }
      onChange(typed, { ...draft, rows: [{ ...row, typed: { ...row.typed, ...typed } }] })
    }
    return <WeightField texts={own} onChange={type} />
  }
  return (
    <WeightField
      texts={weight}
      hint={count ? t("attributes.weight.ofVariants", { count }) : undefined}
      onChange={(key, text) => onChange({ ...weight, [key]: text }, draft)}
    />
  )
}

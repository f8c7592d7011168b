import { diffWordsWithSpace } from "diff"
import { useMemo, type ReactElement } from "react"
import type { ProductChange } from "../../../types/admin"

/** How many unchanged characters are kept on each side of a change. Changed text is never cut. */
const CONTEXT_LENGTH = 80

/** Texts that differ by more words than this are shown whole, because the comparison would take long. */
const MAX_EDITS = 1000

function shortened(unchanged: string): string {
  if (unchanged.length <= 3 * CONTEXT_LENGTH) return unchanged
  const start = unchanged.slice(0, CONTEXT_LENGTH).replace(/\s\S*$/, "")
  const end = unchanged.slice(-CONTEXT_LENGTH).replace(/^\S*\s/, "")
  return `${start} […] ${end}`
}

/** Shows a text with its removed words struck out and its added words underlined. */
export function WordDiff({ before, after }: Pick<ProductChange, "before" | "after">): ReactElement {
  const parts = useMemo(
    () =>
      diffWordsWithSpace(before, after, { maxEditLength: MAX_EDITS }) ?? [
        { value: before, removed: true, added: false },
        { value: after, removed: false, added: true },
      ],
    [before, after],
  )
  return (
    <>
      {parts.map(({ value, added, removed }, index) => {
        if (added)
          return (
            <ins key={index} className="bg-emerald-10 text-emerald-90">
              {value}
            </ins>
          )
        if (removed)
          return (
            <del key={index} className="bg-rose-10 text-rose-80">
              {value}
            </del>
          )
        return shortened(value)
      })}
    </>
  )
}

import { Button } from "@medusajs/ui"
import type { PropsWithChildren, ReactElement, ReactNode } from "react"
import { decimalsIn } from "../shared/decimal-marks"
import { Search } from "../shared/fields"
import { t as common } from "../shared/messages"

export const OFFERS_ON_PAGE = 20

/** The buttons below a page of products. */
export function Pager({
  offset,
  count,
  onChange,
}: {
  offset: number
  count: number
  onChange(offset: number): void
}): ReactElement | null {
  if (count <= OFFERS_ON_PAGE && !offset) return null
  const last = Math.min(count, offset + OFFERS_ON_PAGE)
  return (
    <div className="border-ui-border-base gap-xsmall txt-compact-small small:px-8 flex items-center border-t px-4 py-3">
      <span className="text-ui-fg-subtle grow">
        {common("table.range", { first: offset + 1, last, count })}
      </span>
      <Button
        type="button"
        variant="secondary"
        size="small"
        disabled={!offset}
        onClick={() => onChange(offset - OFFERS_ON_PAGE)}
      >
        {common("table.previous")}
      </Button>
      <Button
        type="button"
        variant="secondary"
        size="small"
        disabled={last === count}
        onClick={() => onChange(offset + OFFERS_ON_PAGE)}
      >
        {common("table.next")}
      </Button>
    </div>
  )
}

/** A search box inside a form, in which Enter does not submit the form. */
export const SearchInForm = (props: Parameters<typeof Search>[0]): ReactElement => (
  <div className="contents" onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}>
    <Search {...props} />
  </div>
)

/** A product's heading, with its variants below. */
export const ProductGroup = ({
  heading,
  children,
}: PropsWithChildren<{ heading: ReactNode }>): ReactElement => (
  <div>
    <div className="border-ui-border-base bg-grey-5 txt-compact-small-plus small:px-8 border-t px-4 py-2 [overflow-wrap:anywhere]">
      {heading}
    </div>
    <ul className="empty:hidden">{children}</ul>
  </div>
)

/** Whether a typed amount or stock is a number with at most this many decimals. A field on another page is not checked by the form. */
export const hasDecimals = (text: string, decimals: number): boolean =>
  decimalsIn(text) <= decimals && Number(Number(text).toFixed(decimals)) === Number(text)

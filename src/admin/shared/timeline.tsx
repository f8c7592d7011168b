import type { ReactElement, ReactNode } from "react"
import { formatTime } from "./format"
import { Note } from "./layout"
import { RowActions } from "./table"

export interface TimelineEntry {
  id: string
  created_at: string | Date
  title: string
  text?: ReactNode
  actions?: ReactNode
}

/** A list of events, the oldest first. */
export function Timeline({
  entries,
  empty,
}: {
  entries: TimelineEntry[]
  empty: string
}): ReactElement {
  if (!entries.length) return <Note>{empty}</Note>
  return (
    <ol>
      {[...entries]
        .sort((a, b) => Number(new Date(a.created_at)) - Number(new Date(b.created_at)))
        .map(({ id, created_at, title, text, actions }) => (
          <li
            key={id}
            className="border-ui-border-base gap-xsmall txt-small small:px-8 flex flex-wrap items-center justify-between border-t px-4 py-3"
          >
            <div className="min-w-0 [overflow-wrap:anywhere]">
              <span className="txt-small-plus">{title}</span>{" "}
              <span className="text-ui-fg-subtle">{formatTime(created_at)}</span>
              <div className="text-grey-70 whitespace-pre-line">{text}</div>
            </div>
            {actions && <RowActions>{actions}</RowActions>}
          </li>
        ))}
    </ol>
  )
}

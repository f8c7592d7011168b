import { Button, clx } from "@medusajs/ui"
import { useEffect, useState, type ReactElement, type ReactNode } from "react"
import { useGet, type Query } from "./api"
import { messageOf } from "./errors"
import { Check } from "./fields"
import { labelOfKey } from "./label-keys"
import { Loaded, Note } from "./layout"
import { t } from "./messages"

/**
 * The cells' renderers, by heading or by its `labelKey`. A column that is `false` is left out. A renderer also
 * gets all the rows of the page, so that the cells can share one request. The key `Actions` is reserved in
 * every language for the column of buttons, whose heading only screen readers get.
 */
export type Columns<T> = Record<string, ((row: T, rows: T[]) => ReactNode) | false>

interface Props<T> {
  columns: Columns<T>
  /** The text to show when there are no rows. */
  empty: string
  /** Whether a phone shows each row as a block. By default it does for more than three columns. */
  isStacked?: boolean
}

/** On a phone, a table with many columns shows each row as a block, with the headings beside the cells. */
const STACKED = {
  table: "max-small:block [&_tbody]:max-small:block",
  head: "max-small:hidden",
  row: "max-small:block max-small:px-4 max-small:py-2",
  cell: "max-small:flex max-small:items-center max-small:justify-between max-small:gap-4 max-small:!px-0 max-small:!py-1 max-small:max-w-none max-small:empty:hidden",
  cellHeading:
    "max-small:text-end max-small:before:shrink-0 max-small:before:text-start max-small:before:text-grey-60 max-small:before:content-[attr(data-label)]",
}

export function Rows<T>({
  rows,
  columns,
  empty,
  isStacked,
}: Props<T> & { rows: T[] }): ReactElement {
  if (!rows.length) return <Note>{empty}</Note>

  const shown = Object.entries(columns).flatMap(([key, cell], index) =>
    cell ? { index, heading: labelOfKey(key), isActions: key === "Actions", cell } : [],
  )
  const stacked = (isStacked ?? shown.length > 3) ? STACKED : undefined
  const edges = `px-2 first:ps-4 last:pe-4 small:first:ps-8 small:last:pe-8 ${shown.length > 1 ? "last:text-end" : ""}`
  return (
    <table className={clx("txt-compact-small text-grey-70 w-full", stacked?.table)}>
      <thead className={stacked?.head}>
        <tr className="border-ui-border-base border-t">
          {shown.map(({ index, heading, isActions }) => (
            <th
              key={index}
              scope="col"
              className={`txt-compact-small-plus h-10 text-start ${edges}`}
            >
              {isActions ? <span className="sr-only">{t("table.actions")}</span> : heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr
            key={(row as { id?: string }).id ?? index}
            className={clx("border-ui-border-base border-t", stacked?.row)}
          >
            {shown.map(({ index, heading, isActions, cell }, place) => (
              <td
                key={index}
                data-label={isActions ? "" : heading}
                className={clx(
                  `max-w-md whitespace-pre-line py-3 [overflow-wrap:anywhere] ${edges}`,
                  stacked?.cell,
                  place > 0 && stacked?.cellHeading,
                )}
              >
                {cell(row, rows)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  )
}

export const RowActions = ({ children }: { children: ReactNode }): ReactElement => (
  <div className="gap-xsmall flex flex-wrap justify-end whitespace-nowrap">{children}</div>
)

interface Bulk<T> {
  /** The row's name, for screen readers and error messages. */
  nameOf(row: T): string
  /** The buttons for the rows that are ticked. */
  actions(chosen: T[]): ReactNode
}

function SelectableRows<T>({
  rows,
  columns,
  empty,
  bulk,
}: Props<T> & { rows: T[]; bulk: Bulk<T> }): ReactElement {
  const [ids, setIds] = useState<string[]>([])
  const idOf = (row: T): string => (row as { id: string }).id
  const chosen = rows.filter((row) => ids.includes(idOf(row)))
  const [[heading, cell], ...others] = Object.entries(columns)
  const first = (row: T): ReactNode => (
    <span className="gap-small flex items-center">
      <input
        type="checkbox"
        className="h-6 w-6 shrink-0 small:h-4 small:w-4"
        aria-label={t("table.selectRow", { row: bulk.nameOf(row) })}
        checked={chosen.includes(row)}
        onChange={({ target }) =>
          setIds(target.checked ? [...ids, idOf(row)] : ids.filter((id) => id !== idOf(row)))
        }
      />
      {cell && cell(row, rows)}
    </span>
  )
  return (
    <>
      {rows.length > 0 && (
        <div className="gap-small small:px-8 flex min-h-[44px] flex-wrap items-center px-4 pb-2">
          <Check
            label={
              chosen.length ? t("table.selected", { count: chosen.length }) : t("table.selectAll")
            }
            checked={chosen.length === rows.length}
            onChange={({ target }) => setIds(target.checked ? rows.map(idOf) : [])}
          />
          {chosen.length > 0 && bulk.actions(chosen)}
        </div>
      )}
      <Rows
        rows={rows}
        empty={empty}
        columns={{ [heading]: first, ...Object.fromEntries(others) }}
      />
    </>
  )
}

interface PagedProps<T> extends Props<T> {
  path: string
  /** The field of the response that holds the rows. */
  list: string
  query?: Query
  pageSize?: number
  bulk?: Bulk<T>
}

function Pages<T>({
  path,
  list,
  query,
  pageSize = 15,
  bulk,
  ...rest
}: PagedProps<T>): ReactElement {
  const [page, setPage] = useState(0)
  const paging = { limit: pageSize, offset: page * pageSize }
  const answer = useGet<{ count: number } & Record<string, T[]>>(path, { ...query, ...paging })
  const pageCount = answer.data && Math.max(1, Math.ceil(answer.data.count / pageSize))

  // The last page becomes empty when its only row is handled or deleted.
  useEffect(() => {
    if (pageCount && page >= pageCount) setPage(pageCount - 1)
  }, [page, pageCount])

  return (
    <Loaded query={answer}>
      {({ count, [list]: rows }) => (
        <>
          {bulk ? <SelectableRows {...{ rows, bulk }} {...rest} /> : <Rows rows={rows} {...rest} />}
          {count > pageSize && (
            <div className="border-ui-border-base gap-xsmall txt-compact-small small:px-8 flex items-center border-t px-4 py-3">
              <span className="text-ui-fg-subtle grow">
                {t("table.range", {
                  first: paging.offset + 1,
                  last: paging.offset + rows.length,
                  count,
                })}
              </span>
              <Button
                type="button"
                variant="secondary"
                size="small"
                disabled={!page}
                onClick={() => setPage(page - 1)}
              >
                {t("table.previous")}
              </Button>
              <Button
                type="button"
                variant="secondary"
                size="small"
                disabled={page + 1 === pageCount}
                onClick={() => setPage(page + 1)}
              >
                {t("table.next")}
              </Button>
            </div>
          )}
        </>
      )}
    </Loaded>
  )
}

/** One of the API's lists, a page at a time. A new filter starts at the first page. */
export function PagedTable<T>(props: PagedProps<T>): ReactElement {
  return <Pages key={JSON.stringify(props.query)} {...props} />
}

/** Runs a bulk action row by row. A failure does not stop the other rows. The error lists every failed row. */
export async function forEachRow<T>(
  rows: T[],
  nameOf: (row: T) => string,
  work: (row: T) => Promise<unknown>,
): Promise<void> {
  const failures: string[] = []
  for (const row of rows)
    await work(row).catch((error) =>
      failures.push(t("table.rowFailed", { row: nameOf(row), problem: messageOf(error) })),
    )
  if (!failures.length) return
  const summary = t("table.partlyDone", { done: rows.length - failures.length, count: rows.length })
  throw new Error([summary, ...failures].join("\n"))
}

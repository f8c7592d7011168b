import { Table } from "@medusajs/ui"
import { useEffect, useState, type ReactElement, type ReactNode } from "react"
import { useGet, type Query } from "./api"
import { Loaded, Note } from "./layout"

/** By heading. A column that is `false` is left out. */
export type Columns<T> = Record<string, ((row: T) => ReactNode) | false>

interface Props<T> {
  columns: Columns<T>
  /** What is said when there are no rows. */
  empty: string
}

export function Rows<T>({ rows, columns, empty }: Props<T> & { rows: T[] }): ReactElement {
  if (!rows.length) return <Note>{empty}</Note>
  const shown = Object.entries(columns).flatMap(([heading, cell]) =>
    cell ? { heading, cell } : [],
  )
  const edges = `first:!pl-8 last:!pr-8 ${shown.length > 1 ? "last:text-right" : ""}`
  return (
    <div className="overflow-x-auto">
      <Table>
        <Table.Header>
          <Table.Row>
            {shown.map(({ heading }) => (
              <Table.HeaderCell key={heading} scope="col" className={edges}>
                <span className={heading === "Actions" ? "sr-only" : ""}>{heading}</span>
              </Table.HeaderCell>
            ))}
          </Table.Row>
        </Table.Header>
        <Table.Body>
          {rows.map((row, index) => (
            <Table.Row key={(row as { id?: string }).id ?? index}>
              {shown.map(({ heading, cell }) => (
                <Table.Cell
                  key={heading}
                  className={`max-w-md whitespace-pre-line break-words py-2 ${edges}`}
                >
                  {cell(row)}
                </Table.Cell>
              ))}
            </Table.Row>
          ))}
        </Table.Body>
      </Table>
    </div>
  )
}

export const RowActions = ({ children }: { children: ReactNode }): ReactElement => (
  <div className="gap-xsmall flex justify-end whitespace-nowrap">{children}</div>
)

interface PagedProps<T> extends Props<T> {
  path: string
  /** The answer's field that holds the rows. */
  list: string
  query?: Query
  pageSize?: number
}

function Pages<T>({ path, list, query, pageSize = 15, ...rest }: PagedProps<T>): ReactElement {
  const [page, setPage] = useState(0)
  const paging = { limit: pageSize, offset: page * pageSize }
  const answer = useGet<{ count: number } & Record<string, T[]>>(path, { ...query, ...paging })
  const pageCount = answer.data && Math.max(1, Math.ceil(answer.data.count / pageSize))
  // Dealing with the last row of a queue leaves its page empty.
  useEffect(() => {
    if (pageCount && page >= pageCount) setPage(pageCount - 1)
  }, [page, pageCount])

  return (
    <Loaded query={answer}>
      {({ count, [list]: rows }) => (
        <>
          <Rows rows={rows} {...rest} />
          {count > pageSize && (
            <Table.Pagination
              {...{ count, pageSize, pageIndex: page, pageCount: pageCount ?? 1 }}
              canPreviousPage={page > 0}
              canNextPage={(page + 1) * pageSize < count}
              previousPage={() => setPage(page - 1)}
              nextPage={() => setPage(page + 1)}
            />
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

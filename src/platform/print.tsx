import type { Response } from "express"
import type { ReactElement, ReactNode } from "react"
import { renderToStaticMarkup } from "react-dom/server"
import { currentLocale, directionOf } from "./language/locales"

const STYLE = `
  body { max-width: 48rem; margin: 2rem auto; padding: 0 1rem; color: #111; font: 14px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
  h1 { margin: 0; font-size: 1.7rem } h2 { margin: 0; color: #555; font-size: .85rem } p { margin: 0 0 1rem; white-space: pre-line }
  .parties { display: flex; flex-wrap: wrap; gap: 1rem 2rem; margin: 2rem 0 1rem } .parties > * { flex: 1 1 12rem }
  table { width: 100%; margin: 1.5rem 0; border-collapse: collapse } tr { break-inside: avoid } tfoot { font-weight: bold }
  th, td { padding: .45rem 0; padding-inline-start: .75rem; border-bottom: 1px solid #ccc; text-align: end; vertical-align: top; overflow-wrap: normal }
  :is(th, td):first-child { padding-inline-start: 0; text-align: start; overflow-wrap: anywhere } th { border-color: #111 }
  @media (max-width: 480px) { table { font-size: 11px } th, td { padding-inline-start: .4rem } :is(th, td):first-child { min-width: 5.5rem } }
  section + section { margin-top: 4rem; break-before: page }
  @page { margin: 2cm } @media print { body, section + section { margin: 0 } .screen-only { display: none } }`

export const PRINT_HEADERS = {
  "Content-Security-Policy":
    "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'",
  "Cache-Control": "no-store",
  "Referrer-Policy": "no-referrer",
}

/** Sends an HTML page for printing. The page runs no script and loads no other resource. */
export const sendPrintable = (res: Response, title: string, content: ReactElement): void =>
  sendSheets(res, title, [{ title, content }])

/** A document that starts on a new sheet of paper. */
export interface Sheet {
  title: string
  content: ReactElement
  /** The sheet's language, if the sheets may differ in theirs. */
  locale?: string
}

/** Like `sendPrintable`, for several documents that are printed together. */
export function sendSheets(res: Response, title: string, sheets: Sheet[]): void {
  const page = renderToStaticMarkup(
    <html lang={currentLocale()} dir={directionOf(currentLocale())}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title}</title>
        <style dangerouslySetInnerHTML={{ __html: STYLE }} />
      </head>
      <body>
        <main>
          {sheets.map((sheet, index) => (
            <section
              key={index}
              lang={sheet.locale}
              dir={sheet.locale && directionOf(sheet.locale)}
            >
              <h1>{sheet.title}</h1>
              {sheet.content}
            </section>
          ))}
        </main>
      </body>
    </html>,
  )
  res.set(PRINT_HEADERS)
  res.type("html").send(`<!doctype html>${page}`)
}

/**
 * Shows blocks of text side by side, such as a seller and a buyer. The keys of `of` are the
 * headings.
 */
export const Parties = ({ of }: { of: Record<string, ReactNode> }): ReactElement => (
  <div className="parties">
    {Object.entries(of).map(([heading, lines]) => (
      <div key={heading}>
        <h2>{heading}</h2>
        <p>{lines}</p>
      </div>
    ))}
  </div>
)

export const PrintTable = ({
  head,
  rows,
  foot,
}: {
  head: string[]
  rows: ReactNode[][]
  foot?: ReactNode[]
}): ReactElement => (
  <table>
    <thead>
      <tr>
        {head.map((text) => (
          <th key={text} scope="col">
            {text}
          </th>
        ))}
      </tr>
    </thead>
    <tbody>
      {rows.map((row, index) => (
        <Cells key={index} row={row} />
      ))}
    </tbody>
    {foot && (
      <tfoot>
        <Cells row={foot} />
      </tfoot>
    )}
  </table>
)

const Cells = ({ row }: { row: ReactNode[] }): ReactElement => (
  <tr>
    {row.map((cell, index) => (
      <td key={index}>{cell}</td>
    ))}
  </tr>
)

import { Readable } from "node:stream"
import { setImmediate as yieldToEventLoop } from "node:timers/promises"
import { CsvError, parse, type Options } from "csv-parse"
import { parse as parseAtOnce } from "csv-parse/sync"
import { LIMITS } from "../settings/limits"
import { refusal, tooManyRows } from "./refusals"
import { HEADER_SEARCH_ROWS, MAX_LINES, tidy, type Line } from "./table"
import { unescapeCell } from "./escape"

/** A Markdown code fence, which surrounds a table that was copied from a chat. */
const FENCE = /^```\w*$/
const CHUNK = 64 * 1024

/**
 * Detects the delimiter. Prefers the one that gives the best header, and then the one that gives
 * the most cells.
 */
function optionsFor(text: string, scoreOf: (header: string[]) => number): Options {
  const lines = text.slice(0, CHUNK).split("\n", HEADER_SEARCH_ROWS)
  const candidates = [";", ",", "\t", "|"].map((delimiter) => {
    const options = {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== "\t",
    }
    const rows = lines.flatMap((line) =>
      parseAtOnce(line, { ...options, skip_records_with_error: true }),
    )
    const [widest = 0] = rows.map(({ length }) => length).filter((length) => length > 1)
    const fitting = rows.filter(({ length }) => length === widest).length
    return { options, score: Math.max(0, ...rows.map(scoreOf)), cells: widest * fitting }
  })
  return candidates.sort((a, b) => b.score - a.score || b.cells - a.cells)[0].options
}

/** Parses CSV in any common dialect, and returns the rows that are not blank. */
export async function linesIn(
  text: string,
  scoreOf: (header: string[]) => number,
): Promise<Line[]> {
  if (text.includes("\0")) {
    const line = text.split("\0")[0].split("\n").length
    throw refusal("import_file_has_nul_byte", { line })
  }
  const utf8 = Buffer.from(text)
  // Yields to the event loop between chunks, so that a large file does not block other requests.
  async function* chunks(): AsyncGenerator<Buffer> {
    for (let at = 0; at < utf8.length; at += CHUNK)
      yield yieldToEventLoop(utf8.subarray(at, at + CHUNK))
  }

  const lines: Line[] = []
  let number = 0
  try {
    for await (const cells of Readable.from(chunks()).pipe(parse(optionsFor(text, scoreOf)))) {
      if (++number > 2 ** 20) throw tooManyRows()
      const values = (cells as string[])
        .slice(0, LIMITS.importColumns)
        .map((cell) => tidy(unescapeCell(cell.trim())))
      if (cells.slice(LIMITS.importColumns).some(Boolean))
        throw refusal("import_has_too_many_columns", { row: number, limit: LIMITS.importColumns })
      if (values.some(Boolean) && !FENCE.test(values.join(""))) lines.push({ number, values })
      if (lines.length > MAX_LINES) throw tooManyRows()
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    const row = Number(error.records) + 1
    throw error.code === "CSV_QUOTE_NOT_CLOSED"
      ? refusal("import_quote_not_closed", { row })
      : refusal("import_row_unreadable", { row, detail: error.message })
  }
  return lines
}

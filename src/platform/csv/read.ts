import { LIMITS } from "../settings/limits"
import { decode } from "./decode"
import { linesIn } from "./lines"
import { t } from "./messages"
import { refusal, tooManyRows } from "./refusals"
import { HEADER_SEARCH_ROWS, shownOf, type Line, type Table } from "./table"
import { readWorkbook } from "./workbook/thread"

/** Counts the cells of a row that are headings which the caller knows. */
type Score = (header: string[]) => number

export interface ReadOptions {
  sheet?: string
  encoding?: string
}

/**
 * Finds the header: the row with the most known headings, or else the row with the most filled
 * cells.
 */
function headerIn(lines: Line[], scoreOf: Score): { at: number; score: number } {
  const candidates = lines.slice(0, HEADER_SEARCH_ROWS).map(({ values }, at) => {
    const texts = values.map((value) => shownOf(value))
    const filled = texts.filter(Boolean).length
    return { at, score: scoreOf(texts), filled }
  })
  const fullest = Math.max(...candidates.map(({ filled }) => filled))
  // A title above the header, such as "Stock", must not win only because it is a known heading.
  const likely = candidates.filter(({ score, filled }) => score > 1 || filled * 2 >= fullest)
  return (
    likely.sort((a, b) => b.score - a.score || (a.score ? 0 : b.filled - a.filled))[0] ?? {
      at: -1,
      score: -1,
    }
  )
}

function tableOf(lines: Line[], scoreOf: Score): Pick<Table, "header" | "rows"> {
  const { at } = headerIn(lines, scoreOf)
  if (at < 0) throw refusal("import_header_missing")
  const rows = lines.slice(at + 1)
  if (rows.length > LIMITS.importRows) throw tooManyRows()
  if (!rows.length) throw refusal("import_has_no_rows")
  return { header: lines[at].values.map((value) => shownOf(value)), rows }
}

async function readSheet(bytes: Buffer, scoreOf: Score, wanted?: string): Promise<Table> {
  const all = await readWorkbook(bytes, wanted)
  const named = all.find(({ name }) => name === wanted)
  if (wanted && !named) throw refusal("import_sheet_missing", { sheet: wanted })
  const scored = all
    .filter(({ lines }) => lines.length > 1)
    .map((sheet) => ({ sheet, score: Math.min(2, headerIn(sheet.lines, scoreOf).score) }))
  const chosen = named ?? scored.sort((a, b) => b.score - a.score)[0]?.sheet
  const table = tableOf(chosen?.lines ?? [], scoreOf)

  const notices = all
    .filter((sheet) => sheet !== chosen && (sheet.isHidden || sheet.lines.length))
    .map(({ name, isHidden }) =>
      t(isHidden ? "notice.hiddenSheetNotRead" : "notice.sheetNotRead", { name }),
    )
  if (chosen.hasHiddenCells) notices.push(t("notice.hiddenCells"))
  return { ...table, sheet: chosen.name, sheets: all.map(({ name }) => name), notices }
}

/**
 * Reads a CSV file or an .xlsx workbook. In a workbook, the default is the first visible sheet with
 * known headings.
 */
export async function readTable(
  bytes: Buffer,
  scoreOf: Score,
  { sheet, encoding }: ReadOptions = {},
): Promise<Table> {
  const start = bytes.toString("hex", 0, 4)
  if (start === "504b0304") return readSheet(bytes, scoreOf, sheet)
  if (start === "d0cf11e0") throw refusal("import_workbook_old_or_protected")
  const { text, isGuessed } = decode(bytes, encoding)
  const notices = isGuessed ? [t("notice.guessedEncoding")] : []
  return { ...tableOf(await linesIn(text, scoreOf), scoreOf), sheets: [], notices }
}

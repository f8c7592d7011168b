import { Readable } from "node:stream"
import { setImmediate as breathe } from "node:timers/promises"
import { CsvError, parse, type Options } from "csv-parse"
import { parse as parseAtOnce } from "csv-parse/sync"
import { unzipSync } from "fflate"
import { invalid } from "../errors"
import { LIMITS } from "../settings/limits"
import { decode } from "./decode"
import { unescapeFormula } from "./write"

/** A workbook knows which of its cells are numbers. In a CSV file, all is text. */
export type Value = string | number

export interface Table {
  header: string[]
  /** Without the blank ones. `number` is the one that a spreadsheet shows. */
  rows: { number: number; values: Value[] }[]
}

type IsHeading = (text: string) => boolean

const HEADER_WITHIN = 30
const CHUNK = 64 * 1024

export class TooLarge extends Error {}

const tooManyRows = (): Error =>
  new TooLarge(`The file has more than ${LIMITS.importRows} rows: split it into several`)

export const tidy = (text: string): string => text.replace(/\r\n?/g, "\n").trim().normalize()

const isBlank = (values: Value[]): boolean => values.every((value) => value === "")

const headingsIn = (values: Value[], isHeading: IsHeading): number =>
  values.filter((value) => isHeading(String(value))).length

function optionsFor(text: string, isHeading: IsHeading): Options {
  const candidates = [";", ",", "\t", "|"].map((delimiter) => {
    const options = {
      delimiter,
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== "\t",
    }
    const lines = text.slice(0, CHUNK).split("\n", HEADER_WITHIN)
    const rows = lines.flatMap((line) =>
      parseAtOnce(line, { ...options, skip_records_with_error: true }),
    )
    return { options, score: Math.max(0, ...rows.map((row) => headingsIn(row, isHeading))) }
  })
  return candidates.sort((a, b) => b.score - a.score)[0].options
}

async function readText(bytes: Buffer, isHeading: IsHeading): Promise<Value[][]> {
  const text = decode(bytes)
  if (text.includes("\0")) {
    const line = text.split("\0")[0].split("\n").length
    throw invalid(`The file is neither CSV nor .xlsx: line ${line} has a NUL byte`)
  }
  const utf8 = Buffer.from(text)
  // A large file must not keep the server from answering meanwhile.
  async function* chunks(): AsyncGenerator<Buffer> {
    for (let at = 0; at < utf8.length; at += CHUNK) yield breathe(utf8.subarray(at, at + CHUNK))
  }

  const rows: Value[][] = []
  let filled = 0
  try {
    for await (const cells of Readable.from(chunks()).pipe(parse(optionsFor(text, isHeading)))) {
      const values = (cells as string[]).map((cell) => tidy(unescapeFormula(cell.trim())))
      if (!isBlank(values) && ++filled > LIMITS.importRows + HEADER_WITHIN) throw tooManyRows()
      if (rows.push(isBlank(values) ? [] : values) > 2 ** 20) throw tooManyRows()
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    const cause = error.code === "CSV_QUOTE_NOT_CLOSED" ? "a quote is never closed" : error.message
    throw invalid(`Row ${Number(error.records) + 1}: ${cause}`)
  }
  return rows
}

async function readWorkbook(bytes: Buffer): Promise<Value[][]> {
  const asValue = (cell: unknown): Value => {
    if (cell instanceof Date) return cell.toISOString().replace("T00:00:00.000Z", "")
    return typeof cell === "number" ? cell : tidy(unescapeFormula(String(cell ?? "")))
  }
  try {
    let unpacked = 0
    unzipSync(bytes, { filter: ({ originalSize }) => (unpacked += originalSize) < 0 })
    if (unpacked > LIMITS.workbookBytes)
      throw new TooLarge("The workbook is too large: save it as CSV")
    const { readSheet } = await import("read-excel-file/node")
    return (await readSheet(bytes)).map((row) => row.map(asValue))
  } catch (error) {
    if (error instanceof TooLarge) throw error
    throw invalid(`The file cannot be read as an .xlsx workbook: ${(error as Error).message}`)
  }
}

/** Reads CSV in any common dialect and encoding, or the first sheet of an .xlsx workbook. */
export async function readTable(bytes: Buffer, isHeading: IsHeading): Promise<Table> {
  const isZip = bytes.subarray(0, 4).equals(Buffer.from("PK\x03\x04", "latin1"))
  const all = isZip ? await readWorkbook(bytes) : await readText(bytes, isHeading)

  const scores = all.slice(0, HEADER_WITHIN).map((values) => headingsIn(values, isHeading))
  if (!scores.some(Boolean)) throw invalid("No header row was found: start from the template")
  const at = scores.indexOf(Math.max(...scores))
  const rows = all
    .map((values, index) => ({ number: index + 1, values }))
    .filter(({ values }, index) => index > at && !isBlank(values))
  if (rows.length > LIMITS.importRows) throw tooManyRows()
  if (!rows.length) throw invalid("The file has no rows below its header")
  return { header: all[at].map(String), rows }
}

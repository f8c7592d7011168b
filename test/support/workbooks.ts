import { strToU8, zipSync } from "fflate"

const FORMATS = ["General", "000000", "m-d", "0%", "h:mm", "dd/mm/yyyy", "[$€]0.00", "0.00"]

const escaped = (text) => text.replace(/[&<"]/g, (char) => `&#${char.charCodeAt(0)};`)

function cellXml(cell, place) {
  if (cell === null) return ""
  if (typeof cell === "string")
    return `<c r="${place}" t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`
  const {
    value,
    format = "General",
    formula,
    type = "n",
  } = typeof cell === "number" ? { value: cell } : cell
  const inner =
    (formula ? `<f>${formula}</f>` : "") + (value === undefined ? "" : `<v>${value}</v>`)
  return `<c r="${place}" t="${type}" s="${FORMATS.indexOf(format)}">${inner}</c>`
}

function sheetXml({ rows, below = "", merged = [] }) {
  const cellsOf = (row, number) =>
    row.map((cell, i) => cellXml(cell, String.fromCharCode(65 + i) + number))
  const data = rows.map((row, i) => `<row r="${i + 1}">${cellsOf(row, i + 1).join("")}</row>`)
  const merges = merged.map((range) => `<mergeCell ref="${range}"/>`)
  return `<worksheet><sheetData>${data.join("")}${below}</sheetData><mergeCells>${merges.join("")}</mergeCells></worksheet>`
}

/** The XML files of a workbook. A cell is text, a number, or `{ value, format, formula, type }`. */
export function workbookParts(...sheets) {
  const each = (write) => sheets.map(write).join("")
  return {
    "xl/workbook.xml": `<workbook xmlns:r="r"><sheets>${each(({ name = "Sheet", state = "visible" }, i) => `<sheet name="${name}" state="${state}" r:id="s${i}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="f" Type="x/styles" Target="styles.xml"/>${each((_, i) => `<Relationship Id="s${i}" Target="s${i}.xml"/>`)}</Relationships>`,
    "xl/styles.xml": `<styleSheet>${FORMATS.map((code, i) => `<numFmt numFmtId="${200 + i}" formatCode="${code}"/>`).join("")}<cellXfs>${FORMATS.map((_, i) => `<xf numFmtId="${200 + i}"/>`).join("")}</cellXfs></styleSheet>`,
    ...Object.fromEntries(sheets.map((sheet, i) => [`xl/s${i}.xml`, sheetXml(sheet)])),
  }
}

export const zipped = (parts) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), {
      level: 1,
    }),
  )

export const workbook = (...sheets) => zipped(workbookParts(...sheets))

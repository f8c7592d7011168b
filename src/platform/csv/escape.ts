// A spreadsheet may start a cell at any separator or line break, whatever the quotes say. What it would run
// there gets an apostrophe, as does text that has one already, so that it comes back too.
const BEFORE_FORMULA = /(?<=^|[,;\t\r\n])(?=['"]*[=+\-@＝＋－＠])|^(?='+\d+$)/g
const APOSTROPHE = /(?<=^|[,;\t\r\n])'(?=['"]*[=+\-@＝＋－＠])|^'(?='*\d+$)/g

export const escapeCell = (text: string): string => text.replace(BEFORE_FORMULA, "'")

/** Also takes off the apostrophe that keeps the zeros of `'00123`. */
export const unescapeCell = (text: string): string =>
  text.includes("'") ? text.replace(APOSTROPHE, "") : text

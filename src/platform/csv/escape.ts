// These patterns prevent CSV formula injection. A spreadsheet may start a cell at any separator or
// line break, whatever the quotes say, so a formula in any of those positions gets a leading
// apostrophe. A formula that already has an apostrophe gets a second one, so that unescaping
// restores the original text.
const BEFORE_FORMULA = /(?<=^|[,;\t\r\n])(?=['"]*[=+\-@＝＋－＠])|^(?='+\d+$)/g
const APOSTROPHE = /(?<=^|[,;\t\r\n])'(?=['"]*[=+\-@＝＋－＠])|^'(?='*\d+$)/g

export const escapeCell = (text: string): string => text.replace(BEFORE_FORMULA, "'")

/**
 * Reverses `escapeCell`. Also removes the apostrophe that protects the leading zeros of `'00123`.
 */
export const unescapeCell = (text: string): string =>
  text.includes("'") ? text.replace(APOSTROPHE, "") : text

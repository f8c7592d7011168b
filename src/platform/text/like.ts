/**
 * Returns a LIKE pattern that matches any value containing the text. Wildcards in the text are
 * escaped.
 */
export const containing = (text: string): string => `%${text.replace(/[\\%_]/g, "\\$&")}%`

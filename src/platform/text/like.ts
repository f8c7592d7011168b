/** A pattern for LIKE that finds the text as it is, with no wildcards of its own. */
export const containing = (text: string): string => `%${text.replace(/[\\%_]/g, "\\$&")}%`

/** Joins the lines that are not empty. */
export const linesOfText = (...lines: unknown[]): string => lines.filter(Boolean).join("\n")

/** The name of a line item, whose description is its variant's title. */
export const lineName = ({
  title,
  description,
}: {
  title: string
  description?: string | null
}): string => (description && description !== title ? `${title} (${description})` : title)
